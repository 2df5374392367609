import { codeTable, type Verdict } from "@org/integration-core/adapter";

const THROTTLED: Verdict = { kind: "RateLimited" };
const BAD_CREDENTIAL: Verdict = { kind: "Unauthenticated" };
const NOT_ALLOWED: Verdict = { kind: "Forbidden" };
const ABSENT: Verdict = { kind: "NotFound" };
const WRONG_STATE: Verdict = { kind: "Conflict" };
const BUSY: Verdict = { kind: "Conflict", transient: true };
const MALFORMED: Verdict = { kind: "InvalidRequest" };
const FAILED: Verdict = { kind: "Unavailable" };
const MIGRATING: Verdict = { kind: "Unavailable", outcome: "not-applied" };
const PARTLY_DONE: Verdict = { kind: "HttpException", outcome: "unknown" };

/** What one of Slack's `error` codes means. Names are for codes that no pattern covers, or that mislead. */
export const verdictOf = codeTable([
  [THROTTLED, "ratelimited rate_limited ratelimit message_limit_exceeded"],
  [
    BAD_CREDENTIAL,
    `not_authed invalid_auth account_inactive token_revoked token_expired invalid_token bad_token invalid_refresh_token
     invalid_client_id bad_client_secret invalid_code code_already_used token_already_exchanged`,
  ],
  [
    NOT_ALLOWED,
    `missing_scope no_permission no_perms no_access no_scopes accesslimited is_bot user_is_bot not_in_channel not_in_team not_authorized
     not_an_admin not_admin not_app_admin not_owner not_an_owner not_an_enterprise not_paid paid_only paid_teams_only not_permitted
     two_factor_setup_required plan_upgrade_required team_quota_exceeded admin_unauthorized bot_user_required sudo_required
     app_not_eligible app_not_hosted app_not_owned_by_manager_app app_management_app_not_installed_on_org channel_is_limited_access
     no_external_invite_permission user_email_unverified preview_feature_not_available cannot_modify_primary_owner
     cannot_install_an_org_installed_app cant_delete_message cant_update_message cant_delete_file cant_invite team_access_not_granted`,
  ],
  [
    ABSENT,
    "file_deleted file_is_deleted canvas_deleted record_deleted user_not_visible not_visible no_such_subteam no_user no_bot_user_for_app no_reaction no_pin",
  ],
  [
    WRONG_STATE,
    `is_archived channel_archived channel_is_archived not_archived channel_not_archived is_inactive inactive_call edit_window_closed
     hash_conflict duplicate_external_id not_pinned not_starred thread_locked cannot_reply_to_message last_member default_org_wide_channel
     cant_archive_general cant_leave_general cant_kick_from_general message_not_in_streaming_state streaming_state_conflict stopped_by_user
     org_not_connected team_not_connected target_team_not_on_org`,
  ],
  [BUSY, "action_already_in_progress channel_conversion_in_progress"],
  [
    MALFORMED,
    `unknown_method method_deprecated deprecated_endpoint not_implemented no_text no_query no_item_specified markdown_text_conflict
     metadata_must_be_sent_from_app oauth_authorization_url_mismatch named_entities_cannot_be_empty time_in_past time_too_far
     expired_trigger_id exchanged_trigger_id trigger_expired trigger_exchanged cant_invite_self cant_kick_self validation_errors`,
  ],
  [FAILED, "internal_error fatal_error service_unavailable datastore_error unknown_error endpoint_unavailable"],
  [
    MIGRATING,
    "org_login_required team_added_to_org migration_in_progress external_channel_migrating datastore_migration_in_progress",
  ],
  // Slack got only part of the request's body.
  [{ kind: "Network" }, "request_timeout"],
  [PARTLY_DONE, "partial_failure partial_profile_set_failed"],

  [PARTLY_DONE, /^failed_for_some_/],
  [ABSENT, /(^|_)not_found$|^cannot_find_/],
  [WRONG_STATE, /(^|_)already_|_taken(_|$)/],
  [
    MALFORMED,
    /^(error_)?(invalid|missing|bad)_|^no_valid_|_invalid$|(^|_)too_(many|long|large|big)(_|$)|(^|_)not_supported|^unsupported_/,
  ],
  [NOT_ALLOWED, /(^|_)(restricted|denied|disabled|blocked|forbidden|not_allowed|not_enabled)(_|$)/],
  [MALFORMED, /_required$|_not_provided$|^must_provide_/],
]);
