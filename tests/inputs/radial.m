function mpc = radial
% Two lines from the source to bus 20, and one transformer from there to bus 30.
mpc.version = '2';
mpc.baseMVA = 100;
mpc.bus = [
    10 3  0 0 0 0 1 1 0 110 1 1.1 0.9;
    20 1 30 0 0 0 1 1 0 110 1 1.1 0.9;
    30 2 20 0 0 0 1 1 0  20 1 1.1 0.9;
];
mpc.gen = [10, 0, 0, Inf, -Inf, 1, 100, 1, 200, 0; 30 5 0 1 -1 1 100 1 ...
    8 0];
mpc.branch = [
    10 20 0 0.01 0 30 0 0 0 0 1 -360 360
    10 20 0 0.01 0 30 0 0 0 0 1 -360 360
    20 30 0 0.01 0 40 0 0 1 0 1 -360 360  % T1
];
