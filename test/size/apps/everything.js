export * as root from "dictform";
export * as messages from "dictform/messages";
export * as react from "dictform/react";
