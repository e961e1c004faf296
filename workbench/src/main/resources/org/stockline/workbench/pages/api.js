// Calls the HTTP API. The token comes in the first address, and is kept for this origin's reloads and other tabs.

const address = new URL(location.href);
if (address.searchParams.has("token")) {
  localStorage.setItem("token", address.searchParams.get("token"));
  address.searchParams.delete("token");
  history.replaceState(null, "", address);
}

/** @typedef {{type: string, message: string, settings?: object[], path?: string, revision?: number}} Problem */
/** @typedef {{id: number, state: string, progress: number, result?: any, file?: string, error?: Problem}} Job */

/** A typed error of the API. */
export class ApiError extends Error {
  /** @param {Problem} problem */
  constructor(problem) {
    super(problem.message);
    this.problem = problem;
  }
}

/** @param {string} method @param {string} path @param {Blob | object} [body] @returns {Promise<any>} the answer's JSON */
export async function call(method, path, body) {
  const response = await fetch(path, {
    method,
    headers: { Authorization: `Bearer ${localStorage.getItem("token")}` },
    body: body instanceof Blob ? body : JSON.stringify(body),
  });
  const json = await response.json();
  if (!response.ok) throw new ApiError(json.error);
  return json;
}

/** @param {Job} job @param {(job: Job) => void} [onProgress] @returns {Promise<Job>} the job, done or cancelled */
export async function finished(job, onProgress) {
  while (job.state === "queued" || job.state === "running") {
    onProgress?.(job);
    job = await call("GET", `/api/jobs/${job.id}?wait=1`);
  }
  if (job.error) throw new ApiError(job.error);
  return job;
}

/** @param {Job} job @returns {string} the address of its file, for a link or a frame */
export const fileAddress = (job) => `${job.file}?token=${localStorage.getItem("token")}`;
