import { checkTeam, text, type Handlers } from "./context.js";
import { Refusal } from "./failures.js";
import { APP, BOT, BOT_USER, teamUrl } from "./state.js";
import { userWithId } from "./users.js";

export const team: Handlers = {
  "api.test": [
    "",
    ({ input }) => {
      const error = text(input.error);
      if (error) throw new Refusal(error, { args: input });
      return { args: input };
    },
  ],
  "auth.test": [
    "",
    ({ state, actor }) => ({
      url: teamUrl(state),
      team: state.team.name,
      team_id: state.team.id,
      user: userWithId(state, actor)?.name,
      user_id: actor,
      bot_id: actor === BOT_USER ? BOT : undefined,
      is_enterprise_install: false,
    }),
  ],
  "team.info": [
    "team:read",
    (context) => {
      const { state, input } = context;
      checkTeam(context, input.team);
      return { team: { ...state.team, url: teamUrl(state) } };
    },
  ],
  "bots.info": [
    "users:read",
    ({ input }) => {
      if (input.bot === undefined) return {};
      if (input.bot !== BOT) throw new Refusal("bot_not_found");
      return { bot: { id: BOT, app_id: APP, user_id: BOT_USER, name: "bot", deleted: false } };
    },
  ],
};
