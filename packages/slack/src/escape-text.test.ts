import { expect, test } from "vitest";
import { escapeText } from "./index.js";

test.each([
  ["<!channel> <@U1> <#C1>", "&lt;!channel&gt; &lt;@U1&gt; &lt;#C1&gt;"],
  ["<https://a.example|bank> &lt;", "&lt;https://a.example|bank&gt; &amp;lt;"],
  ["@here, (@Everyone)", "@\u200bhere, (@\u200bEveryone)"],
  ["me@here.example @hereford *é* 🙂", "me@here.example @hereford *é* 🙂"],
])("%s", (text, escaped) => {
  expect(escapeText(text)).toBe(escaped);
});
