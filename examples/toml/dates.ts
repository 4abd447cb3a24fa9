import {
  alt,
  many,
  optional,
  type Parser,
  type Rejection,
  recognize,
  reject,
  satisfy,
  seq,
} from "pairsec";
import { DateTime } from "./value.ts";

const digit: Parser<string> = satisfy(/\d/, "digit");
const two: Parser<unknown> = seq(digit, digit);
const date: Parser<unknown> = seq(two, two, "-", two, "-", two);
const seconds: Parser<unknown> = seq(":", two, optional(seq(".", many(digit, { min: 1 }))));
const time: Parser<unknown> = seq(two, ":", two, optional(seconds));
const offset: Parser<unknown> = alt(/[Zz]/, seq(/[+-]/, two, ":", two)).label("time offset");
const timeOfDate: Parser<unknown> = seq(/[Tt ]/, time, optional(offset)).label("time");

/** A date, a time or both, which the calendar and the clock must have. */
export const dateTime: Parser<DateTime> = recognize(
  alt(seq(date, optional(timeOfDate)), time),
).tryMap(toDateTime);

const DATE_LENGTH = "1979-05-27".length;
const MINUTES_LENGTH = "07:32".length;

function toDateTime(text: string): DateTime | Rejection {
  if (text[2] === ":") return withTime("time-local", "", text);
  const date = text.slice(0, DATE_LENGTH);
  if (!isDate(date)) return reject(`there is no such date as ${date}`);
  if (text === date) return new DateTime("date-local", date);
  const time = text.slice(DATE_LENGTH + 1).toUpperCase();
  const offset = time.slice(-MINUTES_LENGTH - 1);
  const isShifted = offset[0] === "+" || offset[0] === "-";
  if (isShifted && !isClock(offset, 1)) return reject(`there is no such time offset as ${offset}`);
  return withTime(
    isShifted || time.endsWith("Z") ? "datetime" : "datetime-local",
    `${date}T`,
    time,
  );
}

function withTime(kind: DateTime["kind"], before: string, time: string): DateTime | Rejection {
  const hasSeconds = time[MINUTES_LENGTH] === ":";
  const full = hasSeconds
    ? time
    : `${time.slice(0, MINUTES_LENGTH)}:00${time.slice(MINUTES_LENGTH)}`;
  // Second 60 is a leap second.
  if (isClock(full, 0) && twoDigits(full, 6) <= 60) return new DateTime(kind, before + full);
  return reject(`there is no such time as ${full.slice(0, 8)}`);
}

function isDate(date: string): boolean {
  const year = twoDigits(date, 0) * 100 + twoDigits(date, 2);
  const day = twoDigits(date, 8);
  return day >= 1 && day <= daysIn(twoDigits(date, 5), year);
}

const DAYS_BY_MONTH: readonly number[] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

function daysIn(month: number, year: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 && isLeap ? 29 : (DAYS_BY_MONTH[month - 1] ?? 0);
}

/** Whether the `HH:MM` at `start` is on the clock. */
function isClock(text: string, start: number): boolean {
  return twoDigits(text, start) < 24 && twoDigits(text, start + 3) < 60;
}

function twoDigits(text: string, start: number): number {
  return Number(text[start]) * 10 + Number(text[start + 1]);
}
