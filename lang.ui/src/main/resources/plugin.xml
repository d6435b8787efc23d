<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.cascadelang.lang.ui.source" name="Cascade File" base-type="org.eclipse.core.runtime.text"
                  file-extensions="cascade" default-charset="UTF-8">
      <describer class="org.cascadelang.lang.ui.internal.EncodingDescriber"/>
    </content-type>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.cascadelang.lang.ui.source"
                              editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.cascadelang.lang.ui.source" icon="icons/cascade.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.cascadelang.lang.ui.source" class="org.cascadelang.lang.ui.internal.colour.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.cascadelang.lang.ui.source" class="org.cascadelang.lang.ui.internal.editor.EditorActivation"/>
    <reconciler contentType="org.cascadelang.lang.ui.source" class="org.cascadelang.lang.ui.internal.editor.HintMinings$Refresh"/>
    <reconciler contentType="org.cascadelang.lang.ui.source" class="org.cascadelang.lang.ui.internal.assist.Hovers"/>
    <reconciler contentType="org.cascadelang.lang.ui.source" class="org.cascadelang.lang.ui.internal.assist.UnaskedProposals"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.cascadelang.lang.ui.source" class="org.cascadelang.lang.ui.internal.editor.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.cascadelang.lang.ui.source" class="org.cascadelang.lang.ui.internal.editor.Occurrences"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.cascadelang.lang.ui.source" class="org.cascadelang.lang.ui.internal.editor.Indenter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.cascadelang.lang.ui.source" class="org.cascadelang.lang.ui.internal.editor.BracketMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.cascadelang.lang.ui.source" class="org.cascadelang.lang.ui.internal.assist.ContentAssist"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.cascadelang.lang.ui.source" class="org.cascadelang.lang.ui.internal.assist.QuickFixes"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.cascadelang.lang.ui.minings" label="Cascade verdict and steps"
                        class="org.cascadelang.lang.ui.internal.editor.HintMinings">
      <enabledWhen>
        <with variable="editor"><instanceof value="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor"/></with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.cascadelang.lang.ui.links" name="Cascade Declaration"
                       targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.cascadelang.lang.ui.internal.editor.DeclarationLinks"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.cascadelang.lang.ui.internal.outline.OutlineAdapter">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.cascadelang.lang.ui.references" label="Cascade References" icon="icons/cascade.png"
              searchResultClass="org.cascadelang.lang.ui.internal.search.ReferenceResult"
              class="org.cascadelang.lang.ui.internal.search.ReferencesPage"/>
  </extension>

  <!-- Colours -->

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.cascadelang.lang.ui.colors" label="Cascade"/>
    <colorDefinition id="org.cascadelang.lang.ui.color.keyword" categoryId="org.cascadelang.lang.ui.colors"
                     label="Keyword" value="127,0,85"/>
    <colorDefinition id="org.cascadelang.lang.ui.color.comment" categoryId="org.cascadelang.lang.ui.colors"
                     label="Comment" value="100,110,120"/>
    <colorDefinition id="org.cascadelang.lang.ui.color.string" categoryId="org.cascadelang.lang.ui.colors"
                     label="String" value="163,21,21"/>
    <colorDefinition id="org.cascadelang.lang.ui.color.number" categoryId="org.cascadelang.lang.ui.colors"
                     label="Number or constant" value="10,120,60"/>
    <colorDefinition id="org.cascadelang.lang.ui.color.subsystem" categoryId="org.cascadelang.lang.ui.colors"
                     label="Subsystem" value="0,70,190"/>
    <colorDefinition id="org.cascadelang.lang.ui.color.function" categoryId="org.cascadelang.lang.ui.colors"
                     label="Model or function" value="121,84,20"/>
    <colorDefinition id="org.cascadelang.lang.ui.color.param" categoryId="org.cascadelang.lang.ui.colors"
                     label="Param" value="90,50,160"/>
    <colorDefinition id="org.cascadelang.lang.ui.color.signal" categoryId="org.cascadelang.lang.ui.colors"
                     label="Signal" value="175,70,0"/>
    <colorDefinition id="org.cascadelang.lang.ui.color.slot" categoryId="org.cascadelang.lang.ui.colors"
                     label="Matrix or setting" value="0,100,145"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- Problems and the builder -->

  <extension point="org.eclipse.core.resources.markers" id="org.cascadelang.lang.ui.problem" name="Cascade Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="fixable"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="org.cascadelang.lang.ui.notGenerated" name="Cascade Build Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="org.cascadelang.lang.ui.notGeneratedHidden" name="Cascade Build Problem of an Open File">
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.cascadelang.lang.ui.problem" class="org.cascadelang.lang.ui.internal.assist.MarkerFixes">
      <attribute name="fixable" value="true"/>
    </markerResolutionGenerator>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="org.cascadelang.lang.ui.builder" name="Cascade Builder">
    <builder hasNature="true">
      <run class="org.cascadelang.lang.ui.internal.build.Builder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.core.resources.natures" id="org.cascadelang.lang.ui.nature" name="Cascade">
    <runtime>
      <run class="org.cascadelang.lang.ui.internal.build.Nature"/>
    </runtime>
    <builder id="org.cascadelang.lang.ui.builder"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.cascadelang.lang.ui.preferences" name="Cascade" class="org.cascadelang.lang.ui.internal.build.CodePreferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.propertyPages">
    <page id="org.cascadelang.lang.ui.properties" name="Cascade" class="org.cascadelang.lang.ui.internal.build.CodePreferencePage">
      <enabledWhen>
        <adapt type="org.eclipse.core.resources.IProject"><test property="org.eclipse.core.resources.open"/></adapt>
      </enabledWhen>
    </page>
  </extension>

  <!-- The design view -->

  <extension point="org.eclipse.ui.views">
    <category id="org.cascadelang.lang.ui.views" name="Cascade"/>
    <view id="org.cascadelang.lang.ui.design" category="org.cascadelang.lang.ui.views" name="Cascade Design" icon="icons/cascade.png"
          class="org.cascadelang.lang.ui.internal.view.DesignViewPart"/>
  </extension>

  <!-- The wizards. A perspective's shortcuts are stored with a workspace, so they would reach only new ones. -->

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.cascadelang.lang.ui.wizards" name="Cascade"/>
    <wizard id="org.cascadelang.lang.ui.newFile" category="org.cascadelang.lang.ui.wizards" name="Cascade File"
            icon="icons/cascade.png" class="org.cascadelang.lang.ui.internal.wizard.NewFileWizard">
      <description>Start a network of coupled linear subsystems, blank or from an example.</description>
    </wizard>
    <wizard id="org.cascadelang.lang.ui.newProject" category="org.cascadelang.lang.ui.wizards" name="Cascade Project"
            icon="icons/cascade.png" project="true" class="org.cascadelang.lang.ui.internal.wizard.NewProjectWizard">
      <description>Start a project that generates its controllers on every save.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:new?after=additions">
      <command commandId="org.eclipse.ui.newWizard" label="Cascade Project" icon="icons/cascade.png">
        <parameter name="newWizardId" value="org.cascadelang.lang.ui.newProject"/>
      </command>
      <command commandId="org.eclipse.ui.newWizard" label="Cascade File" icon="icons/cascade.png">
        <parameter name="newWizardId" value="org.cascadelang.lang.ui.newFile"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:common.new.menu?after=additions">
      <command commandId="org.eclipse.ui.newWizard" label="Cascade Project" icon="icons/cascade.png">
        <parameter name="newWizardId" value="org.cascadelang.lang.ui.newProject"/>
      </command>
      <command commandId="org.eclipse.ui.newWizard" label="Cascade File" icon="icons/cascade.png">
        <parameter name="newWizardId" value="org.cascadelang.lang.ui.newFile"/>
      </command>
    </menuContribution>
  </extension>

  <!-- Commands -->

  <extension point="org.eclipse.ui.contexts">
    <context id="org.cascadelang.lang.ui.editing" name="Editing Cascade Files"
             parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.cascadelang.lang.ui.editing">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false"><equals value="org.cascadelang.lang.ui.editing"/></iterate>
      </with>
    </definition>
    <definition id="org.cascadelang.lang.ui.filesSelected">
      <with variable="selection">
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.extension" value="cascade"/>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.cascadelang.lang.ui.editingOrSelected">
      <or>
        <reference definitionId="org.cascadelang.lang.ui.editing"/>
        <reference definitionId="org.cascadelang.lang.ui.filesSelected"/>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.cascadelang.lang.ui.commands" name="Cascade"/>
    <command id="org.cascadelang.lang.ui.generate" categoryId="org.cascadelang.lang.ui.commands" name="Generate Controllers"
             description="Write the certified controllers"/>
    <command id="org.cascadelang.lang.ui.report" categoryId="org.cascadelang.lang.ui.commands" name="Open Report"
             description="Show the design report in a browser"/>
    <command id="org.cascadelang.lang.ui.showDesign" categoryId="org.cascadelang.lang.ui.commands" name="Show Design View"
             description="Show the network, its response and its poles beside the text"/>
    <command id="org.cascadelang.lang.ui.outline" categoryId="org.cascadelang.lang.ui.commands" name="Quick Outline"
             description="Go to a declaration by typing its name"/>
    <command id="org.cascadelang.lang.ui.lock" categoryId="org.cascadelang.lang.ui.commands" name="Lock Gains"
             description="Pin the certified gains in the lock file"/>
    <command id="org.cascadelang.lang.ui.updateLock" categoryId="org.cascadelang.lang.ui.commands" name="Update Lock..."
             description="See what designing the gains anew would change, and then agree to it"/>
    <command id="org.cascadelang.lang.ui.simulate" categoryId="org.cascadelang.lang.ui.commands" name="Simulate..."
             description="Write the response to a step as CSV"/>
    <command id="org.cascadelang.lang.ui.handoff" categoryId="org.cascadelang.lang.ui.commands" name="Hand Off..."
             description="Write what the next or the previous owner needs"/>
    <command id="org.cascadelang.lang.ui.export" categoryId="org.cascadelang.lang.ui.commands" name="Export..."
             description="Write the design for MATLAB or Python"/>
    <command id="org.cascadelang.lang.ui.format" categoryId="org.cascadelang.lang.ui.commands" name="Format"
             description="Lay out the Cascade file"/>
    <command id="org.cascadelang.lang.ui.toggleComment" categoryId="org.cascadelang.lang.ui.commands" name="Toggle Comment"
             description="Turn the selected lines into comments, or back"/>
    <command id="org.cascadelang.lang.ui.openDeclaration" categoryId="org.cascadelang.lang.ui.commands" name="Open Declaration"
             description="Go to the declaration of the name at the cursor"/>
    <command id="org.cascadelang.lang.ui.explain" categoryId="org.cascadelang.lang.ui.commands" name="Explain"
             description="Show the hover for the cursor"/>
    <command id="org.cascadelang.lang.ui.rename" categoryId="org.cascadelang.lang.ui.commands" name="Rename..."
             description="Rename the name at the cursor wherever it is used"/>
    <command id="org.cascadelang.lang.ui.switchBuilder" categoryId="org.cascadelang.lang.ui.commands"
             name="Switch the Cascade Builder" description="Choose whether a project's controllers are generated on save"
             defaultHandler="org.cascadelang.lang.ui.internal.commands.SwitchBuilder">
      <commandParameter id="org.cascadelang.lang.ui.switchBuilder.on" name="On" optional="false"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.cascadelang.lang.ui.generate" class="org.cascadelang.lang.ui.internal.commands.GenerateControllers">
      <activeWhen><reference definitionId="org.cascadelang.lang.ui.editingOrSelected"/></activeWhen>
    </handler>
    <handler commandId="org.cascadelang.lang.ui.report" class="org.cascadelang.lang.ui.internal.commands.OpenReport">
      <activeWhen><reference definitionId="org.cascadelang.lang.ui.editingOrSelected"/></activeWhen>
    </handler>
    <handler commandId="org.cascadelang.lang.ui.showDesign" class="org.cascadelang.lang.ui.internal.commands.ShowDesignView">
      <activeWhen><reference definitionId="org.cascadelang.lang.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.cascadelang.lang.ui.outline" class="org.cascadelang.lang.ui.internal.commands.ShowOutline">
      <activeWhen><reference definitionId="org.cascadelang.lang.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.cascadelang.lang.ui.lock" class="org.cascadelang.lang.ui.internal.commands.LockGains">
      <activeWhen><reference definitionId="org.cascadelang.lang.ui.editingOrSelected"/></activeWhen>
    </handler>
    <handler commandId="org.cascadelang.lang.ui.updateLock" class="org.cascadelang.lang.ui.internal.commands.UpdateLock">
      <activeWhen><reference definitionId="org.cascadelang.lang.ui.editingOrSelected"/></activeWhen>
    </handler>
    <handler commandId="org.cascadelang.lang.ui.simulate" class="org.cascadelang.lang.ui.internal.commands.WriteOutput:Simulate">
      <activeWhen><reference definitionId="org.cascadelang.lang.ui.editingOrSelected"/></activeWhen>
    </handler>
    <handler commandId="org.cascadelang.lang.ui.handoff" class="org.cascadelang.lang.ui.internal.commands.WriteOutput:Hand Off">
      <activeWhen><reference definitionId="org.cascadelang.lang.ui.editingOrSelected"/></activeWhen>
    </handler>
    <handler commandId="org.cascadelang.lang.ui.export" class="org.cascadelang.lang.ui.internal.commands.WriteOutput:Export">
      <activeWhen><reference definitionId="org.cascadelang.lang.ui.editingOrSelected"/></activeWhen>
    </handler>
    <handler commandId="org.cascadelang.lang.ui.format" class="org.cascadelang.lang.ui.internal.commands.Format">
      <activeWhen><reference definitionId="org.cascadelang.lang.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.cascadelang.lang.ui.toggleComment" class="org.cascadelang.lang.ui.internal.commands.ToggleComment">
      <activeWhen><reference definitionId="org.cascadelang.lang.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.cascadelang.lang.ui.openDeclaration" class="org.cascadelang.lang.ui.internal.commands.OpenDeclaration">
      <activeWhen><reference definitionId="org.cascadelang.lang.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.cascadelang.lang.ui.explain" class="org.cascadelang.lang.ui.internal.commands.Explain">
      <activeWhen><reference definitionId="org.cascadelang.lang.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.cascadelang.lang.ui.rename" class="org.cascadelang.lang.ui.internal.commands.Rename">
      <activeWhen><reference definitionId="org.cascadelang.lang.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.cascadelang.lang.ui.internal.commands.FindReferences">
      <activeWhen><reference definitionId="org.cascadelang.lang.ui.editing"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+F" commandId="org.cascadelang.lang.ui.format" contextId="org.cascadelang.lang.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.cascadelang.lang.ui.toggleComment" contextId="org.cascadelang.lang.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="org.cascadelang.lang.ui.toggleComment" contextId="org.cascadelang.lang.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+O" commandId="org.cascadelang.lang.ui.outline" contextId="org.cascadelang.lang.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+V" commandId="org.cascadelang.lang.ui.showDesign" contextId="org.cascadelang.lang.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F3" commandId="org.cascadelang.lang.ui.openDeclaration" contextId="org.cascadelang.lang.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F2" commandId="org.cascadelang.lang.ui.explain" contextId="org.cascadelang.lang.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.cascadelang.lang.ui.rename" contextId="org.cascadelang.lang.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <command commandId="org.cascadelang.lang.ui.showDesign">
        <visibleWhen><reference definitionId="org.cascadelang.lang.ui.editing"/></visibleWhen>
      </command>
      <command commandId="org.cascadelang.lang.ui.generate">
        <visibleWhen><reference definitionId="org.cascadelang.lang.ui.editing"/></visibleWhen>
      </command>
      <command commandId="org.cascadelang.lang.ui.report">
        <visibleWhen><reference definitionId="org.cascadelang.lang.ui.editing"/></visibleWhen>
      </command>
      <menu label="Cascade" icon="icons/cascade.png">
        <command commandId="org.cascadelang.lang.ui.lock"/>
        <command commandId="org.cascadelang.lang.ui.updateLock"/>
        <command commandId="org.cascadelang.lang.ui.simulate"/>
        <command commandId="org.cascadelang.lang.ui.handoff"/>
        <command commandId="org.cascadelang.lang.ui.export"/>
        <visibleWhen><reference definitionId="org.cascadelang.lang.ui.editing"/></visibleWhen>
      </menu>
      <command commandId="org.cascadelang.lang.ui.outline">
        <visibleWhen><reference definitionId="org.cascadelang.lang.ui.editing"/></visibleWhen>
      </command>
      <command commandId="org.cascadelang.lang.ui.openDeclaration">
        <visibleWhen><reference definitionId="org.cascadelang.lang.ui.editing"/></visibleWhen>
      </command>
      <command commandId="org.cascadelang.lang.ui.rename">
        <visibleWhen><reference definitionId="org.cascadelang.lang.ui.editing"/></visibleWhen>
      </command>
      <command commandId="org.cascadelang.lang.ui.format">
        <visibleWhen><reference definitionId="org.cascadelang.lang.ui.editing"/></visibleWhen>
      </command>
      <command commandId="org.cascadelang.lang.ui.toggleComment">
        <visibleWhen><reference definitionId="org.cascadelang.lang.ui.editing"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.cascadelang.lang.ui.generate">
        <visibleWhen><reference definitionId="org.cascadelang.lang.ui.filesSelected"/></visibleWhen>
      </command>
      <command commandId="org.cascadelang.lang.ui.report">
        <visibleWhen><reference definitionId="org.cascadelang.lang.ui.filesSelected"/></visibleWhen>
      </command>
      <menu label="Cascade" icon="icons/cascade.png">
        <command commandId="org.cascadelang.lang.ui.lock"/>
        <command commandId="org.cascadelang.lang.ui.updateLock"/>
        <command commandId="org.cascadelang.lang.ui.simulate"/>
        <command commandId="org.cascadelang.lang.ui.handoff"/>
        <command commandId="org.cascadelang.lang.ui.export"/>
        <visibleWhen><reference definitionId="org.cascadelang.lang.ui.filesSelected"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.cascadelang.lang.ui.switchBuilder" label="Enable Cascade Builder">
        <parameter name="org.cascadelang.lang.ui.switchBuilder.on" value="true"/>
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <not><test property="org.eclipse.core.resources.projectNature" value="org.cascadelang.lang.ui.nature"/></not>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.cascadelang.lang.ui.switchBuilder" label="Disable Cascade Builder">
        <parameter name="org.cascadelang.lang.ui.switchBuilder.on" value="false"/>
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <test property="org.eclipse.core.resources.projectNature" value="org.cascadelang.lang.ui.nature"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
