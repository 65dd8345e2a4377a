/** The application around the views: the editor, the options, links, storage and the gallery. */
package staircase.web.page;
