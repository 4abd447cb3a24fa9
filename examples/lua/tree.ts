export type Node<Kind, Fields = unknown> = { kind: Kind; start: number; end: number } & Fields;

export type Identifier = Node<"Identifier", { name: string }>;
/** A call or `...` in brackets has just one value, so the tree must keep those. */
type Several = { inParens?: true };
export type Vararg = Node<"VarargLiteral", Several>;
export type StringLiteral = Node<"StringLiteral", { raw: string }>;
export type Member = Node<
  "MemberExpression",
  { base: Expression; indexer: "." | ":"; identifier: Identifier }
>;
export type Variable =
  Identifier | Member | Node<"IndexExpression", { base: Expression; index: Expression }>;

export type Call = Several &
  (
    | Node<"CallExpression", { base: Expression; arguments: Expression[] }>
    | Node<"TableCallExpression", { base: Expression; argument: Table }>
    | Node<"StringCallExpression", { base: Expression; argument: StringLiteral }>
  );

export type Table = Node<"TableConstructorExpression", { fields: Field[] }>;
export type Field =
  | Node<"TableKey", { key: Expression; value: Expression }>
  | Node<"TableKeyString", { key: Identifier; value: Expression }>
  | Node<"TableValue", { value: Expression }>;

export type FunctionDeclaration = Node<
  "FunctionDeclaration",
  {
    isLocal?: true;
    identifier?: Identifier | Member;
    parameters: (Identifier | Vararg)[];
    body: Statement[];
  }
>;

export type Expression =
  | Variable
  | Call
  | Table
  | FunctionDeclaration
  | StringLiteral
  | Vararg
  | Node<"NilLiteral">
  | Node<"BooleanLiteral", { value: boolean }>
  | Node<"NumericLiteral", { raw: string }>
  | Node<"UnaryExpression", { op: string; operand: Expression }>
  | Node<
      "BinaryExpression" | "LogicalExpression",
      { left: Expression; op: string; right: Expression }
    >;

export type Clause<Kind> = Node<Kind, { condition: Expression; body: Statement[] }>;
export type ElseClause = Node<"ElseClause", { body: Statement[] }>;

export type Statement =
  | FunctionDeclaration
  | Node<"AssignmentStatement", { variables: Variable[]; init: Expression[] }>
  | Node<"LocalStatement", { variables: Identifier[]; init: Expression[] }>
  | Node<"CallStatement", { expression: Call }>
  | Node<"LabelStatement" | "GotoStatement", { label: Identifier }>
  | Node<"BreakStatement">
  | Node<"ReturnStatement", { arguments: Expression[] }>
  | Node<"DoStatement", { body: Statement[] }>
  | Node<"WhileStatement" | "RepeatStatement", { condition: Expression; body: Statement[] }>
  | Node<"IfStatement", { clauses: [Clause<"IfClause">, Clause<"ElseifClause">[], ElseClause[]] }>
  | Node<
      "ForNumericStatement",
      {
        variable: Identifier;
        from: Expression;
        to: Expression;
        step: Expression | undefined;
        body: Statement[];
      }
    >
  | Node<
      "ForGenericStatement",
      { variables: Identifier[]; iterators: Expression[]; body: Statement[] }
    >;

export type Chunk = Node<"Chunk", { body: Statement[] }>;
