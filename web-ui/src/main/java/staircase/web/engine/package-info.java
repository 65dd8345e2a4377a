/** The page's side of the solver: queries go to web workers, and reports come back. */
package staircase.web.engine;
