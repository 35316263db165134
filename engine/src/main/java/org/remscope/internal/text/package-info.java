/**
 * Words, numbers and small tables in text, and recordings that are a text file of samples. May use
 * recording and the rooms before it.
 */
package org.remscope.internal.text;
