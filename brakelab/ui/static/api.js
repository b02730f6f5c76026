// Requests to the server. A refusal is thrown as { key, reason }.
async function post(address, body) {
  let response;
  try {
    response = await fetch(address, { method: "POST", body });
  } catch {
    throw { reason: "the workbench has stopped. Start `brakelab ui` again; your changes are kept" };
  }
  const isData = response.headers.get("Content-Type")?.includes("json");
  const answer = isData ? await response.json() : { error: { reason: await response.text() } };
  if (answer.error) throw answer.error;
  return answer;
}

export const ask = (name, parameters = {}) => post(`api/${name}`, JSON.stringify(parameters));
export const upload = (file) => post(`upload?name=${encodeURIComponent(file.name)}`, file);

export function unpack(text, Kind) {
  const letters = atob(text), bytes = new Uint8Array(letters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
  return new Kind(bytes.buffer);
}

// For work that only needs doing for the latest state: calls that come while it runs become one more run.
export function latest(work) {
  let isBusy = false, isWanted = false;
  return async () => {
    isWanted = true;
    if (isBusy) return;
    isBusy = true;
    try {
      while (isWanted) {
        isWanted = false;
        await work(() => isWanted);
      }
    } finally {
      isBusy = false;
    }
  };
}
