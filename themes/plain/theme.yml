description: One column, no JavaScript, good in print.
