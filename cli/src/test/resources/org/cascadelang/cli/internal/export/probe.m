% Prints what Octave finds of the exported script model.m, a line for each finding.
% Usage: octave probe.m UNTIL, in the script's folder.
1;

function show(key, values)
    printf('%s%s\n', key, sprintf(' %.17g', values));
end

function show_poles(key, poles)
    show(key, [real(poles), imag(poles)]');
end

function show_steps(key, loop, times)
    [outputs, inputs] = size(loop);
    for j = 1:inputs
        response = lsim(loop, ones(numel(times), 1) * (1:inputs == j), times);
        for i = 1:outputs
            show([key, ':', loop.InputName{j}, ':', loop.OutputName{i}], response(:, i));
        end
    end
end

model;
intervals = 100;

show_poles('poles', pole(closed_loop));
if !isempty(controls)
    show_poles('fedBack', pole(feedback(plant(measurements, controls), controller(controls, measurements), +1)));
end
if exist('K', 'var')
    show_poles('lqrSign', eig(plant.a - Bu*K*Cm));
end
show_steps('step', closed_loop, linspace(0, str2double(argv(){end}), intervals + 1));
if exist('sampled_loop', 'var')
    show_steps('sampled', sampled_loop, period * (0:intervals));
end
