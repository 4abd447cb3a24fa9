// Makes the shapes of a language as trees of Lezer, with the properties that CodeMirror's themes and commands look for.
import { type defineLanguageFacet, languageDataProp } from "@codemirror/language";
import { NodeProp, NodeType, Tree } from "@lezer/common";
import { styleTags, type Tag, tags } from "@lezer/highlight";
import type { MakeShape, Shape, Sort, TokenClass } from "@pairsec/editing";

export type LanguageData = ReturnType<typeof defineLanguageFacet>;
type Props = NonNullable<Parameters<typeof NodeType.define>[0]["props"]>[number][];

function tagOf(style: TokenClass): Tag {
  switch (style) {
    case "variable":
    case "type":
    case "class":
    case "property":
    case "label":
    case "macro":
      return tags[`${style}Name`];
    case "function":
      return tags.function(tags.variableName);
    case "parameter":
      return tags.local(tags.variableName);
    case "enumMember":
      return tags.atom;
    default:
      return tags[style];
  }
}

/** `styleTags` goes by names, in a syntax that not every kind can be written in; and tokens of one kind may differ in style. */
function styleProp(style: TokenClass): Props {
  const prop = styleTags({ any: tagOf(style) })(NodeType.define({ id: 0, name: "any" }));
  return prop ? [prop] : [];
}

function typeOf({ id, role, kind, style, side, partner }: Sort, data: LanguageData): NodeType {
  if (role === "run") return NodeType.define({ id });
  if (role === "missing" || role === "skipped")
    return NodeType.define({ id, name: "⚠", error: true });
  const props = style ? styleProp(style) : [];
  if (side) props.push([side > 0 ? NodeProp.closedBy : NodeProp.openedBy, [partner]]);
  if (role === "root") props.push([languageDataProp, data]);
  return NodeType.define({
    id,
    name: kind,
    props,
    top: role === "root",
    skipped: role === "comment",
  });
}

export function treeMaker(data: LanguageData): MakeShape {
  const types: NodeType[] = [];
  return (sort, children, positions, length): Shape => {
    types[sort.id] ??= typeOf(sort, data);
    return shapeOf(new Tree(types[sort.id], children as unknown as Tree[], positions, length));
  };
}

/** Our trees hold no buffers, which is all that the two types differ in. */
export function shapeOf(tree: Tree): Shape {
  return tree as unknown as Shape;
}
