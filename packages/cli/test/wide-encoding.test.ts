import { expect, test } from "vitest";
import { wideEncodingOf } from "../src/wide-encoding.ts";

const TEXTS = [
  "[]",
  "1 + 2\n",
  "a,b\r\n1,2\r\n",
  '"é€"',
  '"あいうえおかきく"',
  "привет\n",
  "привет мир",
  "上海 = 1\n北京 = 2\n",
  "日本語\n",
  "あい\n\u3000うえ\n\u3000\u3000お\n",
  "ਪੰਜਾਬੀ ਬੋਲੀ\n",
  "😀 1\n",
  "word ".repeat(2000),
];

test.each(TEXTS.map((text) => [text.slice(0, 20), text]))("knows %j without a mark", (_, text) => {
  const little = Buffer.from(text, "utf16le");
  expect(wideEncodingOf(little, false)).toBe("utf-16le");
  expect(wideEncodingOf(little.swap16(), false)).toBe("utf-16be");
  expect(wideEncodingOf(little, true)).toBeUndefined();

  const wide = Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0) ?? 0).buffer);
  expect(wideEncodingOf(wide, false)).toBe("utf-32");
  expect(wideEncodingOf(wide.swap32(), false)).toBe("utf-32");
});

test.each(["", "1", "\n", "\x1b[1m\n", ...TEXTS.slice(0, -1)])(
  "one zero anywhere in %j is a character of UTF-8",
  (text) => {
    const characters = [...text];
    for (let at = 0; at <= characters.length; at++) {
      const bytes = Buffer.from(
        [...characters.slice(0, at), "\0", ...characters.slice(at)].join(""),
      );
      expect(wideEncodingOf(bytes, false), `at ${at}`).toBeUndefined();
    }
  },
);

test.each(["1\0 + 2\n3 + 4\0\n5\n", "one\0two\0three\0", "1 + 2\n\0\0\0\0\0\0", "\0\0\0\0"])(
  "the zeros of %j are not those of UTF-16",
  (text) => {
    expect(wideEncodingOf(Buffer.from(text), false)).toBeUndefined();
  },
);
