package org.cascadelang.generator.internal.export

import java.util.List

/** Prints a model as a script that MATLAB and Octave both run. The two differ on functions in a script, so it has none. */
class MatlabTemplate {
    val StateSpaceModel model

    new(StateSpaceModel model) {
        this.model = model
    }

    def String render() {
        script.toString.replace("\r\n", "\n")
    }

    private def script() '''
        % «model.name», exported by Cascade, for MATLAB's Control System Toolbox or Octave's control package.
        %
        %   plant        [disturbances; controls]             to  [outputs; measurements]
        %   controller   [measurements; set_points]           to  controls
        %   closed_loop  [disturbances; set_points; offsets]  to  [outputs; measurements; controls]
        «IF model.sampled»
            %   sampled_plant, sampled_controller and sampled_loop are the same at the design's period and delay.
        «ENDIF»
        %
        % The controller's output is the control itself: close the loop with +1, not with feedback's default of -1.
        «FOR note : model.notes»
            % «note»
        «ENDFOR»

        if exist('OCTAVE_VERSION', 'builtin')
            pkg('load', 'control');
        end

        «FOR list : model.names.entrySet»
            «list.key» = «cells(list.value)»;
        «ENDFOR»
        nx = numel(states);
        nw = numel(disturbances);
        nu = numel(controls);
        nm = numel(measurements);
        nr = numel(set_points);
        nc = numel(controller_states);

        %% Plant: dx/dt = (A + Bv*H)*x + Bw*w + Bu*u,  y = C*x + D*w,  m = Cm*x
        «matrices(model.plant)»
        plant = ss(A + Bv*H, [Bw, Bu], [C; Cm], blkdiag(D, zeros(nm, nu)));
        «namePlant("plant", "states")»

        %% Controller: dc/dt = Ak*c + Bk*[m; r],  u = Ck*c + Dk*[m; r]
        «matrices(model.controller)»
        controller = ss(Ak, Bk, Ck, Dk);
        «nameController("controller")»
        «IF model.isStatic»
            K = -Dk;  % with the sign of lqr and place: u = -K*m
        «ENDIF»

        %% Closed loop
        «loop("closed_loop", "plant", "k", "")»
        «IF model.sampled»

            %% Sampled plant: w and u are held for a period«IF model.heldControls > 0», and u arrives after the delay«ENDIF»
            «sampledPlant»

            %% Sampled controller: c(k+1) = Ad*c + Bd*[m; r],  u = Cd*c + Dd*[m; r]
            «matrices(model.sampledController)»
            sampled_controller = ss(Ad, Bd, Cd, Dd, period);
            «nameController("sampled_controller")»

            %% Sampled loop
            «loop("sampled_loop", "sampled_plant", "d", ", period")»
        «ENDIF»
    '''

    private def sampledPlant() '''
        period = «model.period»;
        generator = [A + Bv*H, Bw, Bu; zeros(nw + nu, nx + nw + nu)];
        whole = expm(generator*period);
        «IF model.heldControls == 0»
            sampled_plant = ss(whole(1:nx, 1:nx), whole(1:nx, nx+1:end), plant.c, plant.d, period);
            «namePlant("sampled_plant", "states")»
        «ELSE»
            delay = «model.delay»;
            held = «model.heldControls»;  % the last controls, which follow x in the state
            late = expm(generator*(held*period - delay));
            newer = late(1:nx, nx+nw+1:end);
            older = whole(1:nx, nx+nw+1:end) - newer;
            taps = [zeros(nx, (held - 1)*nu), newer, older; eye(held*nu, (held + 1)*nu)];  % of u(k), u(k-1), ...
            sampled_plant = ss([[whole(1:nx, 1:nx); zeros(held*nu, nx)], taps(:, nu+1:end)], ...
                               [[whole(1:nx, nx+1:nx+nw); zeros(held*nu, nw)], taps(:, 1:nu)], ...
                               [plant.c, zeros(nw + nm, held*nu)], plant.d, period);
            sampled_states = states;
            for k = 1:held
                sampled_states = [sampled_states; strcat(controls, sprintf('_%d_ago', k))];
            end
            «namePlant("sampled_plant", "sampled_states")»
        «ENDIF»
    '''

    private def loop(String name, String plant, String k, String time) '''
        [Ap, Bp, Cp] = ssdata(«plant»);
        np = size(Ap, 1);
        from_state = [Cp(nw+1:end, :); zeros(nr, np)];  % [m; r]
        from_input = [zeros(nm, nw + nr + nu); zeros(nr, nw), eye(nr), zeros(nr, nu)];
        to_control = [D«k»*from_state, C«k»];
        direct = D«k»*from_input + [zeros(nu, nw + nr), eye(nu)];
        push = [Bp(:, nw+1:end); zeros(nc, nu)];
        «name» = ss([Ap, zeros(np, nc); B«k»*from_state, A«k»] + push*to_control, ...
            [Bp(:, 1:nw), zeros(np, nr + nu); B«k»*from_input] + push*direct, ...
            [Cp, zeros(nw + nm, nc); to_control], ...
            [blkdiag(D, zeros(nm, nr + nu)); direct]«time»);
        «name».StateName = [«plant».StateName; controller_states];
        «name».InputName = [disturbances; set_points; offsets];
        «name».OutputName = [outputs; measurements; controls];
    '''

    private def namePlant(String name, String states) '''
        «name».StateName = «states»;
        «name».InputName = [disturbances; controls];
        «name».OutputName = [outputs; measurements];
    '''

    private def nameController(String name) '''
        «name».StateName = controller_states;
        «name».InputName = [measurements; set_points];
        «name».OutputName = controls;
    '''

    private def matrices(List<BlockMatrix> all) '''
        «FOR matrix : all»
            «matrix.name» = zeros(«matrix.rows», «matrix.columns»);
            «FOR it : matrix.blocks»
                «matrix.name»(«range(top, bottom)», «range(left, right)») = [«literals.join("; ")[join(" ")]»];  % «label»
            «ENDFOR»
        «ENDFOR»
    '''

    private static def range(int first, int end) {
        if (end == first + 1) String.valueOf(end) else (first + 1) + ":" + end
    }

    private static def cells(List<String> names) {
        if (names.empty) "cell(0, 1)" else "{" + SignalNames.wrapped(names.map["'" + it + "'"], "; ", "\n    ") + "}"
    }
}
