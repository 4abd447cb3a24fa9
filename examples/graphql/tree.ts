export type Node<Kind, Fields = unknown> = { kind: Kind; start: number; end: number } & Fields;

export type Name = Node<"Name", { value: string }>;
export type Variable = Node<"Variable", { name: Name }>;
export type StringValue = Node<"StringValue", { value: string; block: boolean }>;

export type Value =
  | Variable
  | StringValue
  | Node<"IntValue" | "FloatValue" | "EnumValue", { value: string }>
  | Node<"BooleanValue", { value: boolean }>
  | Node<"NullValue">
  | Node<"ListValue", { values: Value[] }>
  | Node<"ObjectValue", { fields: Node<"ObjectField", { name: Name; value: Value }>[] }>;

export type NamedType = Node<"NamedType", { name: Name }>;
export type Type = NamedType | Node<"ListType" | "NonNullType", { type: Type }>;

export type Argument = Node<"Argument", { name: Name; value: Value }>;
export type Directive = Node<"Directive", { name: Name; arguments: Argument[] }>;

export type SelectionSet = Node<"SelectionSet", { selections: Selection[] }>;
export type Selection = { directives: Directive[] } & (
  | Node<
      "Field",
      {
        alias: Name | undefined;
        name: Name;
        arguments: Argument[];
        selectionSet: SelectionSet | undefined;
      }
    >
  | Node<"FragmentSpread", { name: Name }>
  | Node<"InlineFragment", { typeCondition: NamedType | undefined; selectionSet: SelectionSet }>
);

type Described = { description?: StringValue | undefined; directives: Directive[] };
type Named = Described & { name: Name };
type Typed = { type: Type; defaultValue: Value | undefined };

export type Operation = "query" | "mutation" | "subscription";
export type VariableDefinition = Node<
  "VariableDefinition",
  Described & Typed & { variable: Variable }
>;
export type InputValue = Node<"InputValueDefinition", Named & Typed>;
export type Field = Node<"FieldDefinition", Named & { arguments: InputValue[]; type: Type }>;
export type OperationType = Node<
  "OperationTypeDefinition",
  { operation: Operation; type: NamedType }
>;

/** Each part of a schema may be defined, and then extended. */
type Part<Kind extends string, Fields> = Node<`${Kind}Definition` | `${Kind}Extension`, Fields>;

export type Definition =
  | Node<
      "OperationDefinition",
      Described & {
        operation: Operation;
        name?: Name | undefined;
        variableDefinitions: VariableDefinition[];
        selectionSet: SelectionSet;
      }
    >
  | Node<"FragmentDefinition", Named & { typeCondition: NamedType; selectionSet: SelectionSet }>
  | Node<
      "DirectiveDefinition",
      Named & { arguments: InputValue[]; repeatable: boolean; locations: Name[] }
    >
  | Part<"Schema", Described & { operationTypes: OperationType[] }>
  | Part<"ScalarType", Named>
  | Part<"ObjectType" | "InterfaceType", Named & { interfaces: NamedType[]; fields: Field[] }>
  | Part<"UnionType", Named & { types: NamedType[] }>
  | Part<"EnumType", Named & { values: Node<"EnumValueDefinition", Named>[] }>
  | Part<"InputObjectType", Named & { fields: InputValue[] }>;

export type Document = Node<"Document", { definitions: Definition[] }>;
