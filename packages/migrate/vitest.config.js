export { default } from "@org/config/vitest";
