export { compile } from "@pairsec/compiler";
