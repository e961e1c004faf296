import { call } from "./api.js";

const { revision } = await call("GET", "/api/workspace");
document.getElementById("status").textContent = `The server is running. Its workspace is at revision ${revision}.`;
