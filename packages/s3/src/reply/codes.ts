import { codeTable } from "@org/integration-core/adapter";

/** Codes whose status misleads, or that can come inside a 200. Others are left to their status. */
export const verdictOf = codeTable([
  [
    { kind: "RateLimited" },
    `SlowDown SlowDownRead SlowDownWrite Throttling ThrottlingException TooManyRequests TooManyRequestsException
     RequestLimitExceeded RequestThrottled KMS.ThrottlingException`,
  ],
  [
    { kind: "Unauthenticated" },
    `InvalidAccessKeyId SignatureDoesNotMatch ExpiredToken InvalidToken TokenRefreshRequired InvalidSecurity InvalidTokenId
     InvalidClientTokenId MissingAuthenticationToken Unauthorized`,
  ],
  [
    { kind: "Forbidden" },
    "AccessDenied AllAccessDisabled AccountProblem NotSignedUp UserSuspended QuotaExceeded KMS.AccessDeniedException",
  ],
  [{ kind: "NotFound" }, "NoSuchBucket NoSuchKey NoSuchUpload NoSuchVersion NotFound"],
  [
    { kind: "Conflict" },
    `InvalidObjectState PreconditionFailed BucketAlreadyExists BucketAlreadyOwnedByYou BucketNotEmpty InvalidBucketState
     ObjectAlreadyInActiveTierError ObjectNotInActiveTierError InvalidWriteOffset KMS.DisabledException KMS.KMSInvalidStateException KMS.InvalidStateException`,
  ],
  [{ kind: "Conflict", transient: true }, "OperationAborted ConditionalRequestConflict"],
  [
    { kind: "InvalidRequest" },
    `PermanentRedirect AuthorizationHeaderMalformed IllegalLocationConstraintException NotImplemented MethodNotAllowed InvalidArgument
     InvalidRequest InvalidPart InvalidPartOrder EntityTooSmall EntityTooLarge MalformedXML KMS.NotFoundException`,
  ],
  // The SDK has set its clock by this reply, so the next attempt is signed right.
  [{ kind: "InvalidRequest", transient: true }, "RequestTimeTooSkewed"],
  // S3 got only part of the request's body.
  [{ kind: "Network", outcome: "not-applied" }, "RequestTimeout IncompleteBody"],
  [{ kind: "Unavailable" }, "InternalError ServiceUnavailable"],
  // A new bucket's name has not reached every DNS server yet.
  [{ kind: "Unavailable", outcome: "not-applied" }, "TemporaryRedirect"],
]);
