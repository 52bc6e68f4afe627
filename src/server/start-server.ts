import type { ServerSettings } from "../config/server-settings.ts";
import type { Served } from "../watch/background-compile.ts";
import { isLoopback } from "./access.ts";
import { type Address, type Listener, listen } from "./listen.ts";
import { type Route, readOnly } from "./route.ts";
import { createRouter, type Handler } from "./router.ts";

/** The routes that `serve` has and `createHandler` does not. */
function ownRoutes(): Record<string, Route> {
  return {
    "/": readOnly(() => new Response(null, { status: 302, headers: { location: "graphql" } })),
  };
}

/** Serves whichever graph is current, under the `server` settings of that graph's config. */
export function startServer(
  current: () => Served,
  address: Address,
  onError: (error: unknown) => void,
): Promise<Listener> {
  const routes = ownRoutes();
  const handlerFor = (settings?: ServerSettings): Handler => {
    const allowedHosts = settings?.allowed_hosts ?? (isLoopback(address.host) ? [] : undefined);
    const { allowed_origins: allowedOrigins, limits } = settings ?? {};
    return createRouter(current, { allowedHosts, allowedOrigins, limits, onError }, routes);
  };

  let settings = current().config?.server;
  let handler = handlerFor(settings);
  return listen((request) => {
    if (settings !== current().config?.server) {
      settings = current().config?.server;
      handler = handlerFor(settings);
    }
    return handler(request);
  }, address);
}
