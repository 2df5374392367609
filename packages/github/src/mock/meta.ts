import { NotModelled } from "@org/integration-core/testing";
import { choice, Raw, text, type Handlers } from "./context.js";
import { resolve } from "./git-store.js";
import { findRepo, WEB } from "./state.js";

const SEARCH = "?q={query}{&page,per_page,sort,order}";
const REPO_FILTERS = "{?type,page,per_page,sort}";

/** Only headings and paragraphs of plain words, which leave nothing to escape. */
function render(markdown: string, linksTo: (word: string) => boolean = () => false): Raw {
  const blocks = markdown
    .split(/\n\s*\n/)
    .map((block) => block.trim())
    .filter(Boolean);
  const html = blocks.map((block) => {
    const [, marks, words] = /^(?:(#{1,6}) )?(?!\d+[.)] )([\p{L}\p{N}][\p{L}\p{N} .,!?'()-]*)$/u.exec(block) ?? [];
    if (!words || /www\./.test(words) || words.split(" ").some(linksTo))
      throw new NotModelled("markup other than headings and paragraphs");
    const tag = marks ? `h${marks.length}` : "p";
    return `<${tag}>${words}</${tag}>\n`;
  });
  return new Raw(html.join(""), "text/html; charset=utf-8");
}

export const meta: Handlers = {
  "meta.root": ({
    state: {
      urls: { api },
    },
  }) => ({
    current_user_url: `${api}/user`,
    current_user_authorizations_html_url: `${WEB}/settings/connections/applications{/client_id}`,
    current_user_repositories_url: `${api}/user/repos${REPO_FILTERS}`,
    authorizations_url: `${api}/authorizations`,
    code_search_url: `${api}/search/code${SEARCH}`,
    commit_search_url: `${api}/search/commits${SEARCH}`,
    issue_search_url: `${api}/search/issues${SEARCH}`,
    repository_search_url: `${api}/search/repositories${SEARCH}`,
    user_search_url: `${api}/search/users${SEARCH}`,
    label_search_url: `${api}/search/labels?q={query}&repository_id={repository_id}{&page,per_page}`,
    topic_search_url: `${api}/search/topics?q={query}{&page,per_page}`,
    emails_url: `${api}/user/emails`,
    emojis_url: `${api}/emojis`,
    events_url: `${api}/events`,
    feeds_url: `${api}/feeds`,
    followers_url: `${api}/user/followers`,
    following_url: `${api}/user/following{/target}`,
    gists_url: `${api}/gists{/gist_id}`,
    public_gists_url: `${api}/gists/public`,
    starred_gists_url: `${api}/gists/starred`,
    issues_url: `${api}/issues`,
    keys_url: `${api}/user/keys`,
    notifications_url: `${api}/notifications`,
    organization_url: `${api}/orgs/{org}`,
    organization_repositories_url: `${api}/orgs/{org}/repos${REPO_FILTERS}`,
    organization_teams_url: `${api}/orgs/{org}/teams`,
    rate_limit_url: `${api}/rate_limit`,
    repository_url: `${api}/repos/{owner}/{repo}`,
    starred_url: `${api}/user/starred{/owner}{/repo}`,
    user_url: `${api}/users/{user}`,
    user_organizations_url: `${api}/user/orgs`,
    user_repositories_url: `${api}/users/{user}/repos${REPO_FILTERS}`,
  }),
  "rateLimit.get": ({ headers }) => {
    const figure = (name: string): number => Number(headers.get(`x-ratelimit-${name}`));
    const core = {
      limit: figure("limit"),
      remaining: figure("remaining"),
      used: figure("used"),
      reset: figure("reset"),
    };
    // One quota serves both.
    return { resources: { core, search: core }, rate: core };
  },
  "markdown.render": (context) => {
    const { state, input } = context;
    const [owner, name] = text(input.context)?.split("/") ?? [];
    const repo = choice(context, "mode", ["markdown", "gfm"]) === "gfm" ? findRepo(state, owner, name) : undefined;
    return render(
      text(input.text) ?? "",
      (word) => repo !== undefined && /^[\da-f]{7,40}$/.test(word) && resolve(repo, word) !== undefined,
    );
  },
  "markdown.renderRaw": ({ request }) => render(request.body.toString()),
  // The mock has no notifications, so none is left unread.
  "activity.markNotificationsAsRead": () => new Response(null, { status: 205 }),
};
