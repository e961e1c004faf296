// Calls the HTTP API. The token comes in the first address, and is kept for this origin's reloads and other tabs.

const address = new URL(location.href);
const token = address.searchParams.get("token");
if (token) {
  localStorage.setItem("token", token);
  address.searchParams.delete("token");
  history.replaceState(null, "", address);
}

/** A typed error of the API. Its type is "unreachable" if the server gave no answer. */
export class ApiError extends Error {
  /** @param {Problem} problem */
  constructor(problem) {
    super(problem.message);
    this.problem = problem;
  }
}

/** @param {unknown} failure @returns {Problem} */
export const problemOf = (failure) =>
  failure instanceof ApiError ? failure.problem : { type: "internal", message: String(failure) };

/** @param {string} method @param {string} path @param {Blob | object} [body] @returns {Promise<any>} the answer's JSON */
export async function call(method, path, body) {
  const response = await fetch(path, {
    method,
    headers: { Authorization: `Bearer ${localStorage.getItem("token")}` },
    body: body instanceof Blob ? body : JSON.stringify(body),
  }).catch(() => {
    throw new ApiError({ type: "unreachable", message: "The server did not answer." });
  });
  const json = await response.json();
  if (!response.ok) throw new ApiError(json.error);
  return json;
}

/** @param {string} path @param {Record<string, string | number | undefined>} query without what is undefined */
export function withQuery(path, query) {
  const given = Object.entries(query).flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]]));
  return given.length ? `${path}?${new URLSearchParams(given)}` : path;
}

/** @param {Job} [job] */
export const isUnfinished = (job) => job?.state === "queued" || job?.state === "running";

/** @param {Job} job @param {(job: Job) => void} [onProgress] @returns {Promise<Job>} the job, done or cancelled */
export async function finished(job, onProgress) {
  while (isUnfinished(job)) {
    onProgress?.(job);
    job = await call("GET", `/api/jobs/${job.id}?wait=1`);
  }
  if (job.error) throw new ApiError(job.error);
  return job;
}

/** @param {Job} job @returns {string} the address of its file, for a link */
export const fileAddress = (job) => `${job.file}?token=${localStorage.getItem("token")}`;
