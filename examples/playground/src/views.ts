// Shows the worker's answers. All but the diagram is put on the page as text.

import { type Diagnostic, locator, type Position } from "pairsec";
import type { TraceStep } from "pairsec/inspect";
import { byId, element, note, span } from "./dom.ts";
import type { Offer, Range } from "./editors.ts";
import type { Description, Fault, Outcome } from "./protocol.ts";
import { excerpt, row } from "./rows.ts";

const MOST_OFFERS = 24;

const placeOf = ({ line, column }: Position): HTMLElement => span("place", `${line}:${column}`);

function showStatus(state: "good" | "bad", text: string): void {
  Object.assign(byId("status"), { className: state, textContent: text });
}

/** What the grammar gave before it broke stays in view, but faded. */
export function showFault(fault: Fault | undefined): void {
  Object.assign(byId("fault"), { hidden: !fault, textContent: fault?.message ?? "" });
  document.body.classList.toggle("broken", fault !== undefined);
  if (!fault) return;
  showStatus("bad", "Grammar error");
  byId("errors").replaceChildren();
}

export function showOutcome(outcome: Outcome, input: string, select: (range: Range) => void): void {
  const { errors, value, printed, steps, truncated } = outcome;
  const locate = locator(input);
  if (errors.length) showStatus("bad", errors.length > 1 ? `${errors.length} errors` : "1 error");
  else showStatus("good", "Parsed");

  const errorRow = (error: Diagnostic): HTMLElement => {
    const guesses = error.suggestions.map((text) => JSON.stringify(text)).join(" or ");
    const text = element(
      "span",
      {},
      error.message,
      span("hint", guesses && ` Did you mean ${guesses}?`),
    );
    return element(
      "li",
      {},
      element(
        "button",
        { type: "button", onclick: () => select(error) },
        placeOf(locate(error.start)),
        text,
      ),
    );
  };
  byId("errors").replaceChildren(...errors.map(errorRow));

  const spans = (value ?? []).map(([text, style]) => (style ? span(`tok-${style}`, text) : text));
  const caveat = value
    ? "A partial value: the grammar recovered from the errors."
    : "No value: the input has an error.";
  byId("value").replaceChildren(
    ...(errors.length ? [note(caveat)] : []),
    element("pre", {}, ...spans),
  );

  if (!printed) byId("printed").replaceChildren(note("Nothing to print: the input has an error."));
  else if ("refusal" in printed)
    byId("printed").replaceChildren(
      note("This value cannot be printed:"),
      element("pre", {}, printed.refusal),
    );
  else
    byId("printed").replaceChildren(
      note("The value, printed back by the same grammar."),
      element("pre", {}, printed.text),
    );

  const stepRow = (step: TraceStep): HTMLElement => {
    const { event, rule, start, depth } = step;
    const mark = span("mark", { enter: "?", match: "✓", fail: "✗" }[event]);
    const parts = [mark, span("rule", rule), placeOf(locate(start)), excerpt(input, step)];
    return row(event, depth, () => select(step), parts);
  };
  const remark = truncated
    ? `The trace stops after ${steps.length} steps.`
    : steps.length
      ? ""
      : "No rule or label was entered.";
  byId("trace").replaceChildren(...attemptsOf(steps).map(stepRow), note(remark));
}

/** The last step of each attempt, in the order in which they were entered. */
function attemptsOf(steps: readonly TraceStep[]): TraceStep[] {
  const attempts: TraceStep[] = [];
  const places: number[] = [];
  for (const step of steps) {
    if (step.event === "enter") places[step.depth] = attempts.length;
    attempts[places[step.depth]] = step;
  }
  return attempts;
}

/** In a frame, links must stay in the frame's own document, and the page needs no heading. */
const FRAMED = `<base href="about:srcdoc"><style>header { display: none } body { padding: 0 16px }
section:first-child { border: 0 }</style></head>`;

export function showDescription({ findings, ebnf, diagram }: Description): void {
  byId("ebnf").replaceChildren(element("pre", {}, ebnf));

  const rows = findings.map(({ code, message }) =>
    element("p", { className: "finding" }, element("code", {}, code), message),
  );
  byId("findings").replaceChildren(
    ...(rows.length
      ? rows
      : [note("No findings: no left recursion, empty loop, shadowed branch or repeated prefix.")]),
  );
  (byId("views").lastElementChild as HTMLElement).dataset.count = String(findings.length);

  const srcdoc = diagram.replace("</head>", FRAMED);
  if (byId("diagram").querySelector("iframe")?.srcdoc === srcdoc) return;
  const frame = element("iframe", { title: "Railroad diagrams" });
  // An empty sandbox: no script runs in the frame, whatever it holds.
  frame.setAttribute("sandbox", "");
  frame.srcdoc = srcdoc;
  byId("diagram").replaceChildren(frame);
}

export function showOffers(offers: readonly Offer[]): void {
  const chips = offers
    .slice(0, MOST_OFFERS)
    .map(
      ({ text, accept }): HTMLElement =>
        element("button", { type: "button", onclick: accept }, text),
    );
  if (offers.length > MOST_OFFERS)
    chips.push(element("i", {}, `${offers.length - MOST_OFFERS} more`));
  byId("next").replaceChildren(
    span("lead", chips.length ? "At the cursor" : "No completions at the cursor"),
    ...chips,
  );
}
