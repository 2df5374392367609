export {
  createMock,
  type DeepPartial,
  type FailKind,
  type FailOptions,
  type Mock,
  type MockCall,
  type MockRequest,
  type MockVendor,
  type VendorKind,
} from "./mock/create-mock.js";
export { NotModelled, refuseMembers } from "./mock/not-modelled.js";
export { pageOf } from "./mock/page-of.js";
export { retryAfterHeader } from "./mock/retry-after-header.js";
export { Sequence, type MockNow } from "./mock/sequence.js";
export { withFields } from "./mock/with-fields.js";
