/** Lists nights, analyzes them and joins their results. It uses analysis, export and store. */
package org.remscope.study;
