/** Input members that would change S3's answer and that the mock does not model, in whichever operation. */
export const REFUSED: readonly string[] = `
  SSECustomerAlgorithm SSECustomerKey SSECustomerKeyMD5
  CopySourceSSECustomerAlgorithm CopySourceSSECustomerKey CopySourceSSECustomerKeyMD5
  ObjectLockEnabledForBucket ObjectLockMode ObjectLockRetainUntilDate ObjectLockLegalHoldStatus
  ObjectLockEventHold ObjectLockEventHoldDurationDays ObjectLockEventHoldDurationYears
  ChecksumMD5 ChecksumXXHASH64 ChecksumXXHASH3 ChecksumXXHASH128
  IfMatchLastModifiedTime IfMatchSize IfMatchInitiatedTime WriteOffsetBytes BucketNamespace MFA`
  .trim()
  .split(/\s+/);
