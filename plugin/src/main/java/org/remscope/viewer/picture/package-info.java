/** The page as a picture for a paper. It may use page, track, montage, model, widget and chart. */
package org.remscope.viewer.picture;
