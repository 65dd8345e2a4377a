/** Serves the built site and drives it in a browser, for the tests and the benchmark. */
package staircase.e2e;
