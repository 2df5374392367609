import { NotModelled } from "@org/integration-core/testing";
import { text, type Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import { APP, BOT_USER, newId, type Grant, type State } from "./state.js";

const INSTALLER = "U00INSTALLER";

function issue(state: State, prefix: string, grant: Grant): string {
  const token = newId(state, `${prefix}-mock-`);
  state.issued.set(token, grant);
  return token;
}

export const oauth: Handlers = {
  "oauth.v2.access": [
    "",
    ({ state, input }) => {
      const { client_id, client_secret, redirect_uri, grant_type = "authorization_code" } = input;
      const app = state.oauth;
      if (grant_type !== "authorization_code") throw new NotModelled("token rotation");
      if (!client_id || (app.client_id ?? client_id) !== client_id) throw new Refusal("invalid_client_id");
      if (!client_secret || (app.client_secret ?? client_secret) !== client_secret)
        throw new Refusal("bad_client_secret");
      const code = found(text(input.code), "invalid_code");
      const granted = app.codes?.length
        ? found(
            app.codes.find((each) => each.code === code),
            "invalid_code",
          )
        : undefined;
      if (state.spent.has(`code ${code}`)) throw new Refusal("invalid_code");
      if ((granted?.redirect_uri ?? redirect_uri) !== redirect_uri) throw new Refusal("bad_redirect_uri");
      state.spent.add(`code ${code}`);
      const { user_id = INSTALLER, scopes, user_scopes } = granted ?? {};
      const asUser = user_scopes && {
        scope: user_scopes.join(","),
        token_type: "user",
        access_token: issue(state, "xoxp", { scopes: user_scopes, user_id }),
      };
      return {
        app_id: APP,
        authed_user: { id: user_id, ...asUser },
        scope: scopes?.join(",") ?? "chat:write",
        token_type: "bot",
        access_token: issue(state, "xoxb", { scopes }),
        bot_user_id: BOT_USER,
        team: { id: state.team.id, name: state.team.name },
        is_enterprise_install: false,
      };
    },
  ],
};
