// A button that has the server make a file. A report opens in a tab of its own, and any other file is saved.
import { fileAddress } from "../api.js";
import { action, group, tags, useState } from "../core/dom.js";
import { attempt, runJob, store } from "../core/store.js";

/**
 * @param {object} props
 * @param {string} props.label
 * @param {Record<string, unknown>} props.request a job of the kind file, unless it names another
 * @param {Attributes<HTMLButtonElement>} [props.attributes]
 * @param {(result: any) => void} [props.onMade]
 */
export function Download({ label, request, attributes, onMade }) {
  const subject = JSON.stringify([request, store.workspace.revision]);
  const [report, setReport] = useState({ subject: "", address: "" });
  const make = async () => {
    const job = await attempt(() => runJob("Making the file", { kind: "file", ...request }));
    if (!job?.file) return;
    onMade?.(job.result);
    if (request.report || String(request.name).endsWith(".html")) {
      // A browser may block a tab that opens long after the click, so a link stays.
      setReport({ subject, address: fileAddress(job) });
      open(fileAddress(job), "_blank", "noopener");
    } else {
      create("a", { href: fileAddress(job), download: "" }).click();
    }
  };
  return group(
    action(label, make, attributes),
    report.subject === subject && tags.a({ href: report.address, target: "_blank" }, "Open the report"),
  );
}
