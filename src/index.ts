export { DocloomError } from "./model/docloom-error.ts";
