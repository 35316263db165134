/** The list of recording formats. May use the formats, recording and the rooms before it. */
package org.remscope.internal.formats;
