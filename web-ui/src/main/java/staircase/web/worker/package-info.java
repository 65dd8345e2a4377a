/** What runs in a web worker: the core, compiled to Wasm GC and to JavaScript, behind a message loop. */
package staircase.web.worker;
