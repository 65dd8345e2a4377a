/** One view for each task's report, and the pieces that views share. */
package staircase.web.view;
