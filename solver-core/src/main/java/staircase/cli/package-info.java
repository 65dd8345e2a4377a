/** The command line, and its pool of threads. Nothing here is reachable from the browser build, or is public API. */
@NullMarked
package staircase.cli;

import org.jspecify.annotations.NullMarked;
