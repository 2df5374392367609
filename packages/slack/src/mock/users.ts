import { paged, text, type Handlers } from "./context.js";
import { found } from "./failures.js";
import { BOT_USER, TEAM, type User } from "./state.js";

const BOT: User = { id: BOT_USER, name: "bot", real_name: "Bot", email: undefined };

function view({ email, ...user }: User): object {
  return {
    ...user,
    team_id: TEAM,
    deleted: false,
    is_bot: user.id === BOT_USER,
    profile: { real_name: user.real_name, display_name: user.name, email },
  };
}

export const users: Handlers = {
  "api.test": ["", ({ input }) => ({ args: input })],
  "auth.test": [
    "",
    () => ({
      url: "https://mock.slack.com/",
      team: "Mock",
      team_id: TEAM,
      user: BOT.name,
      user_id: BOT_USER,
      bot_id: "B0000000BOT",
    }),
  ],
  "users.list": [
    "users:read",
    (context) => paged(context, "members", [...context.state.users.values()], ({ id }) => id, view),
  ],
  "users.info": [
    "users:read",
    ({ state, input }) => ({
      user: view(input.user === BOT_USER ? BOT : found(state.users.get(String(input.user)), "user_not_found")),
    }),
  ],
  "users.lookupByEmail": [
    "users:read.email",
    ({ state, input }) => {
      const user = [...state.users.values()].find(
        ({ email }) => email && email.toLowerCase() === text(input.email)?.toLowerCase(),
      );
      return { user: view(found(user, "users_not_found")) };
    },
  ],
};
