import * as v from "valibot";
import { DEFAULT_LIMITS } from "../model/limits.ts";
import { setting, settingsObject, textList } from "./settings-object.ts";

const MUST_BE_POSITIVE = "must be a whole number above 0";
const limit = v.optional(
  v.pipe(v.number(MUST_BE_POSITIVE), v.integer(MUST_BE_POSITIVE), v.minValue(1, MUST_BE_POSITIVE)),
);

export const serverSettings = settingsObject({
  allowed_origins: setting(textList, "Other origins whose pages may call the server, or *."),
  allowed_hosts: setting(
    textList,
    "The host names that the server answers to, besides loopback's.",
  ),
  limits: setting(
    settingsObject(Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, limit]))),
    "What one request may ask for.",
  ),
});

export type ServerSettings = v.InferOutput<typeof serverSettings>;
