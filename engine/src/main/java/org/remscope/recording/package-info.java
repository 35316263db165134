/** Recordings, their channels and the traces made of them. It uses base and settings. */
package org.remscope.recording;
