import * as dictform from "dictform";
import * as messages from "dictform/messages";
import mainJob from "./main-job.cjs";

await mainJob(dictform, messages);
console.log("ok");
