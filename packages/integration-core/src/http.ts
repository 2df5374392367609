export { httpFetch, type HttpFetchOptions } from "./http/http-fetch.js";
