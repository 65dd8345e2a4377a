/** A small typed layer over the browser. Text only ever becomes text nodes; nothing here parses HTML. */
package staircase.web.dom;
