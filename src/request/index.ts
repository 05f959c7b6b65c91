export { type XForwardedOptions, xForwardedInterceptor } from "./forwarded.js";
export { HttpError } from "./http-error.js";
export type { ConnectMiddleware, Interceptor } from "./interceptors.js";
export type { PostData } from "./post-data.js";
export { type CookieOptions, RequestCycle, type RequestCycleListener } from "./request-cycle.js";
export type { RequestListener } from "./request-listener.js";
export { RestartResponseAtInterceptPageException, RestartResponseException } from "./restart-response.js";
export type { WebRequest } from "./web-request.js";
export type { WebResponse } from "./web-response.js";
