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
const NOT_YET: Verdict = { kind: "NotFound", transient: true };

/** What one of Slack's `error` codes means. Names are for codes that no pattern covers, or that mislead. */
export const verdictOf = codeTable([
  [THROTTLED, "ratelimited rate_limited ratelimit message_limit_exceeded too_many_requests"],
  [
    BAD_CREDENTIAL,
    `not_authed invalid_auth account_inactive token_revoked token_expired invalid_token bad_token invalid_refresh_token
     invalid_client_id bad_client_secret invalid_code code_already_used token_already_exchanged invalid_client invalid_grant
     invalid_code_verifier not_bearer_token client_id_token_mismatch auth_mismatch no_refresh_token`,
  ],
  [
    NOT_ALLOWED,
    `missing_scope no_permission no_perms no_access no_scopes accesslimited is_bot user_is_bot not_in_channel not_in_team not_authorized
     not_an_admin not_admin not_app_admin not_owner not_an_owner not_an_enterprise not_paid paid_only paid_teams_only not_permitted
     two_factor_setup_required plan_upgrade_required team_quota_exceeded admin_unauthorized bot_user_required sudo_required
     app_not_eligible app_not_hosted app_not_owned_by_manager_app app_management_app_not_installed_on_org channel_is_limited_access
     no_external_invite_permission user_email_unverified preview_feature_not_available cannot_modify_primary_owner
     cannot_install_an_org_installed_app cant_delete_message cant_update_message cant_delete_file cant_invite team_access_not_granted
     cant_delete cannot_create_channel cannot_update_admin_user cannot_auth_user cannot_add_others cannot_add_others_recurring
     cannot_complete_others cannot_bookmark_from_external_org app_cannot_join_channel message_not_owned_by_app user_does_not_own_channel
     user_must_be_admin not_enterprise_team team_not_on_enterprise enterprise_only_feature feature_not_available not_agent_app
     email_not_verified email_does_not_match disallowed_action is_idp_managed published_app_only app_not_managed app_not_subscribed
     not_subscribed_to_message_stream_stopped no_user_scopes invitee_cant_see_channel invitor_cannot_see_channel org_user_not_in_team
     no_local_user_on_team user_must_be_in_workspace analytics_unavailable`,
  ],
  [
    ABSENT,
    `file_deleted file_is_deleted canvas_deleted record_deleted user_not_visible not_visible no_such_subteam no_user no_bot_user_for_app
     no_reaction no_pin template_not_visible no_tokens_found no_active_sessions metadata_not_available data_not_available`,
  ],
  [NOT_YET, "file_not_yet_available"],
  [
    WRONG_STATE,
    `is_archived channel_archived channel_is_archived not_archived channel_not_archived is_inactive inactive_call edit_window_closed
     hash_conflict duplicate_external_id not_pinned not_starred thread_locked cannot_reply_to_message last_member default_org_wide_channel
     cant_archive_general cant_leave_general cant_kick_from_general message_not_in_streaming_state streaming_state_conflict stopped_by_user
     org_not_connected team_not_connected target_team_not_on_org user_not_in_channel not_in_dnd not_pinnable not_reactable file_not_shared
     file_under_review malware_detected draft_has_conflict cant_broadcast_message cannot_unfurl_message cannot_prompt invite_used
     invite_expired inactive_invite approval_inactive is_pending_connected_to_org execution_not_in_running_state user_is_deactivated
     user_is_not_guest user_is_not_a_guest channel_is_not_private ura_max_channels username_same cant_archive_required restricted_too_many
     usergroup_not_linked_to_team uneditable_column cannot_complete_recurring`,
  ],
  [BUSY, "action_already_in_progress channel_conversion_in_progress canvas_editing_locked"],
  [
    MALFORMED,
    `unknown_method method_deprecated deprecated_endpoint not_implemented no_text no_query no_item_specified markdown_text_conflict
     metadata_must_be_sent_from_app oauth_authorization_url_mismatch named_entities_cannot_be_empty time_in_past time_too_far
     expired_trigger_id exchanged_trigger_id trigger_expired trigger_exchanged cant_invite_self cant_kick_self validation_errors
     attachment_payload_limit_exceeded max_file_sharing_exceeded channels_limit_exceeded block_mismatch no_dual_broadcast_content_update
     cannot_unfurl_url no_channel not_enough_users users_list_not_supplied recipients_not_specified url_in_message invite_from_same_org
     parent_with_link reserved_name reserved_username must_clear_both_status_text_and_status_emoji parameter_validation_failed
     app_missing_action_url user_auth_url_missing cannot_add_bot cannot_add_slackbot cannot_add_profile_only_user insecure_request
     error_no_image error_lower_case_names_only no_image_uploaded no_alias_selected one_or_more_invalid_channels group_must_not_be_empty
     entity_metadata_does_not_match_trigger unexpected_description_blocks_arg metadata_only_does_not_support_date
     canvas_creation_failed channel_canvas_creation_failed canvas_editing_failed json_not_object`,
  ],
  [
    FAILED,
    `internal_error fatal_error service_unavailable datastore_error unknown_error endpoint_unavailable update_failed file_update_failed
     messaging_processing_failed fetch_members_failed profile_set_failed snooze_failed snooze_end_failed failed_sending_dialog
     invite_lookup_error cannot_create_dialog list_record_comment_fetch_failed`,
  ],
  [
    MIGRATING,
    "org_login_required team_added_to_org migration_in_progress external_channel_migrating datastore_migration_in_progress",
  ],
  // Slack got only part of the request's body.
  [{ kind: "Network" }, "request_timeout"],
  [PARTLY_DONE, "partial_failure partial_profile_set_failed"],
  // The app was approved, and only its rule was not made.
  [{ kind: "Forbidden", outcome: "unknown" }, "not_allowed_to_create_automation_rule"],

  [PARTLY_DONE, /^failed_for_some_/],
  [FAILED, /^(failed|unable)_to_fetch_|^could_not_get_/],
  [ABSENT, /(^|_)not_found$|^cannot_find_/],
  [WRONG_STATE, /(^|_)already_|_taken(_|$)|_limit_(reached|exceeded)|_max_users_exceeded$/],
  [
    MALFORMED,
    /^(error_)?(invalid|missing|bad)_|^no_valid_|_invalid$|(^|_)too_(many|long|large|big)(_|$)|(^|_)not_supported|^unsupported_/,
  ],
  [
    NOT_ALLOWED,
    /(^|_)(restricted|restriction|denied|disabled|blocked|forbidden|not_allowed|not_enabled|not_eligible)(_|$)|^(user|free_teams|team_tier)_cannot_/,
  ],
  [
    MALFORMED,
    /_required(_|$)|_(not_)?provided$|_given$|^must_provide_|^cannot_parse|^failed_to_validate_|^over_|^unknown_\w+_id$|^unknown_(\w+_|sub)?type$/,
  ],
  // What is left of these says that the thing does not allow it.
  [WRONG_STATE, /^cannot_(share|kick|move|add|reset|set|modify|invalidate)_/],
]);
