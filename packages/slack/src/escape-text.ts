// In a block's mrkdwn Slack reads these as mentions even without the brackets.
const BROADCAST = /(?<!\w)@(?=(here|channel|everyone)\b)/gi;
const ZERO_WIDTH_SPACE = "\u200b";

/**
 * Makes somebody's text safe to put in a message: it cannot mention a person or a channel, or hide a link behind a label.
 * @example slack.chat.postMessage({ channel, text: `New issue: ${escapeText(issue.title)}` })
 */
export function escapeText(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(BROADCAST, `@${ZERO_WIDTH_SPACE}`);
}
