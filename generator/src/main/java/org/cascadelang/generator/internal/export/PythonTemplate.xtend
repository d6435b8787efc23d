package org.cascadelang.generator.internal.export

import java.util.List

/** Prints a model as a module for python-control. */
class PythonTemplate {
    val StateSpaceModel model

    new(StateSpaceModel model) {
        this.model = model
    }

    def String render() {
        module.toString.replace("\r\n", "\n")
    }

    private def module() '''
        """«model.name», exported by Cascade, for python-control.

            plant        [disturbances; controls]             to  [outputs; measurements]
            controller   [measurements; set_points]           to  controls
            closed_loop  [disturbances; set_points; offsets]  to  [outputs; measurements; controls]
        «IF model.sampled»

            sampled_plant, sampled_controller and sampled_loop are the same at the design's period and delay.
        «ENDIF»

        The controller's output is the control itself: close the loop with sign=1, not with feedback's default of -1.
        «FOR note : model.notes»
            «note»
        «ENDFOR»
        """

        import control
        import numpy as np
        from scipy.linalg import block_diag«IF model.sampled», expm«ENDIF»

        «FOR list : model.names.entrySet»
            «list.key»: list[str] = [«SignalNames.wrapped(list.value.map['"' + it + '"'], ", ", ",\n    ")»]
        «ENDFOR»
        nx, nw, nu = len(states), len(disturbances), len(controls)
        nm, nr, nc = len(measurements), len(set_points), len(controller_states)


        def _close(plant: control.StateSpace, controller: control.StateSpace, name: str) -> control.StateSpace:
            n = plant.nstates
            from_state = np.vstack([plant.C[nw:], np.zeros((nr, n))])  # [m; r]
            from_input = np.vstack([np.zeros((nm, nw + nr + nu)), np.eye(nr, nw + nr + nu, nw)])
            to_control = np.hstack([controller.D @ from_state, controller.C])
            direct = controller.D @ from_input + np.eye(nu, nw + nr + nu, nw + nr)
            push = np.vstack([plant.B[:, nw:], np.zeros((nc, nu))])
            return control.ss(
                np.block([[plant.A, np.zeros((n, nc))], [controller.B @ from_state, controller.A]]) + push @ to_control,
                np.block([[plant.B[:, :nw], np.zeros((n, nr + nu))], [controller.B @ from_input]]) + push @ direct,
                np.block([[plant.C, np.zeros((nw + nm, nc))], [to_control]]),
                np.vstack([block_diag(plant.D[:nw, :nw], np.zeros((nm, nr + nu))), direct]),
                plant.dt,
                states=plant.state_labels + controller_states,
                inputs=disturbances + set_points + offsets,
                outputs=outputs + measurements + controls,
                name=name,
            )


        _plant_names = {"inputs": disturbances + controls, "outputs": outputs + measurements}
        _controller_names = {"states": controller_states, "inputs": measurements + set_points, "outputs": controls}

        # Plant: dx/dt = (A + Bv H) x + Bw w + Bu u,  y = C x + D w,  m = Cm x
        «matrices(model.plant)»
        plant = control.ss(
            A + Bv @ H, np.hstack([Bw, Bu]), np.vstack([C, Cm]), block_diag(D, np.zeros((nm, nu))),
            states=states, name="plant", **_plant_names,
        )

        # Controller: dc/dt = Ak c + Bk [m; r],  u = Ck c + Dk [m; r]
        «matrices(model.controller)»
        controller = control.ss(Ak, Bk, Ck, Dk, 0, name="controller", **_controller_names)
        «IF model.isStatic»
            K = -Dk  # with the sign of lqr and place: u = -K m
        «ENDIF»

        closed_loop = _close(plant, controller, "closed_loop")
        «IF model.sampled»

            # Sampled plant: w and u are held for a period«IF model.heldControls > 0», and u arrives after the delay«ENDIF»
            «sampledPlant»

            # Sampled controller: c(k+1) = Ad c + Bd [m; r],  u = Cd c + Dd [m; r]
            «matrices(model.sampledController)»
            sampled_controller = control.ss(Ad, Bd, Cd, Dd, period, name="sampled_controller", **_controller_names)

            sampled_loop = _close(sampled_plant, sampled_controller, "sampled_loop")
        «ENDIF»
    '''

    private def sampledPlant() '''
        period = «model.period»
        _generator = np.block([[plant.A, plant.B], [np.zeros((nw + nu, nx + nw + nu))]])
        _whole = expm(_generator * period)[:nx]
        «IF model.heldControls == 0»
            sampled_plant = control.ss(
                _whole[:, :nx], _whole[:, nx:], plant.C, plant.D, period, states=states, name="sampled_plant", **_plant_names
            )
        «ELSE»
            delay = «model.delay»
            _held = «model.heldControls»  # the last controls, which follow x in the state
            _newer = expm(_generator * (_held * period - delay))[:nx, nx + nw :]
            _older = _whole[:, nx + nw :] - _newer
            # The columns are those of u(k), u(k-1), ...
            _taps = np.block([[np.zeros((nx, (_held - 1) * nu)), _newer, _older], [np.eye(_held * nu, (_held + 1) * nu)]])
            _free = np.vstack([_whole[:, : nx + nw], np.zeros((_held * nu, nx + nw))])
            sampled_plant = control.ss(
                np.hstack([_free[:, :nx], _taps[:, nu:]]),
                np.hstack([_free[:, nx:], _taps[:, :nu]]),
                np.hstack([plant.C, np.zeros((nw + nm, _held * nu))]),
                plant.D,
                period,
                states=states + [f"{name}_{k}_ago" for k in range(1, _held + 1) for name in controls],
                name="sampled_plant",
                **_plant_names,
            )
        «ENDIF»
    '''

    private def matrices(List<BlockMatrix> all) '''
        «FOR matrix : all»
            «matrix.name» = np.zeros((«matrix.rows», «matrix.columns»))
            «FOR it : matrix.blocks»
                «matrix.name»[«top»:«bottom», «left»:«right»] = [«literals.join(", ")["[" + join(", ") + "]"]»]  # «label»
            «ENDFOR»
        «ENDFOR»
    '''
}
