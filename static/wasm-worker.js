// Follows TeaVM's runtime in the Wasm worker. The first message is the module; later ones wait until it has started.
self.onmessage = (first) => {
  const early = [];
  self.onmessage = (event) => early.push(event);
  TeaVM.wasmGC
    .load(first.data)
    .then((teavm) => {
      teavm.exports.main([]);
      early.forEach((event) => self.onmessage(event));
    })
    // Thrown outside the promise, so that the page hears of it.
    .catch((error) => setTimeout(() => { throw error; }));
};
