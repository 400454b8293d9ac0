paritysol 4;
0 0 3;
1 0;
2 0 0;
3 0;
4 0;
