export interface Question {
  readonly question: string;
  readonly answer: string;
}

export const builtIn: readonly Question[] = [
  { question: "Which planet is nearest to the Sun?", answer: "Mercury" },
  { question: "How many bits are in a byte?", answer: "8" },
  { question: "A pen costs $2 and a pad $3. What do both cost, with the sign?", answer: "$5" },
  { question: "What is the capital of India?", answer: "New Delhi" },
  { question: "Which Greek letter is a circle's circumference over its diameter?", answer: "π" },
  { question: "Which element has the symbol Fe?", answer: "iron" },
  { question: "What does a bird build to lay its eggs in?", answer: "nest" },
  { question: "What is 3 minus 10?", answer: "-7" },
  { question: "Which ocean is the largest?", answer: "Pacific" },
  { question: "Which method of a JavaScript iterator gives its following value?", answer: "next" },
];
