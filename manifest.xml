<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp
  xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>1e66b5ac-8fe1-4e91-8a35-168214acab52</Id>
  <!-- Office refuses versions below 1.0, so this is not the package's version. Raise it with each change here. -->
  <Version>1.1.0.0</Version>
  <ProviderName>StarTable add-in contributors</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="StarTable"/>
  <Description DefaultValue="Check StarTable data as you type, find your way among its tables and insert new ones."/>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/assets/help.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="ExcelApi" MinVersion="1.9"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <!-- One page serves the pane and every command, and lives on while the pane is closed. -->
        <Runtimes>
          <Runtime resid="Taskpane.Url" lifetime="long"/>
        </Runtimes>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title"/>
            <Description resid="GetStarted.Description"/>
            <LearnMoreUrl resid="Help.Url"/>
          </GetStarted>
          <FunctionFile resid="Taskpane.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="StarTable.Group">
                <Label resid="StarTable.Label"/>
                <Icon>
                  <bt:Image size="16" resid="StarTable.Icon16"/>
                  <bt:Image size="32" resid="StarTable.Icon32"/>
                  <bt:Image size="80" resid="StarTable.Icon80"/>
                </Icon>
                <Control xsi:type="Button" id="StarTable.Check">
                  <Label resid="Check.Label"/>
                  <Supertip>
                    <Title resid="Check.Title"/>
                    <Description resid="Check.Description"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Check.Icon16"/>
                    <bt:Image size="32" resid="Check.Icon32"/>
                    <bt:Image size="80" resid="Check.Icon80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>showProblems</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="StarTable.Tables">
                  <Label resid="Tables.Label"/>
                  <Supertip>
                    <Title resid="Tables.Title"/>
                    <Description resid="Tables.Description"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Tables.Icon16"/>
                    <bt:Image size="32" resid="Tables.Icon32"/>
                    <bt:Image size="80" resid="Tables.Icon80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>showTables</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="StarTable.Insert">
                  <Label resid="Insert.Label"/>
                  <Supertip>
                    <Title resid="Insert.Title"/>
                    <Description resid="Insert.Description"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Insert.Icon16"/>
                    <bt:Image size="32" resid="Insert.Icon32"/>
                    <bt:Image size="80" resid="Insert.Icon80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>showInsert</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="StarTable.Prettify">
                  <Label resid="Prettify.Label"/>
                  <Supertip>
                    <Title resid="Prettify.Title"/>
                    <Description resid="Prettify.Description"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Prettify.Icon16"/>
                    <bt:Image size="32" resid="Prettify.Icon32"/>
                    <bt:Image size="80" resid="Prettify.Icon80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>prettifySheet</FunctionName>
                  </Action>
                </Control>
                <!-- The one button that opens the pane in an Excel without a shared runtime too. -->
                <Control xsi:type="Button" id="StarTable.Pane">
                  <Label resid="Pane.Label"/>
                  <Supertip>
                    <Title resid="Pane.Label"/>
                    <Description resid="Pane.Description"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="StarTable.Icon16"/>
                    <bt:Image size="32" resid="StarTable.Icon32"/>
                    <bt:Image size="80" resid="StarTable.Icon80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Taskpane.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
          <ExtensionPoint xsi:type="ContextMenu">
            <OfficeMenu id="ContextMenuCell">
              <Control xsi:type="Menu" id="StarTable.Menu">
                <Label resid="StarTable.Label"/>
                <Supertip>
                  <Title resid="StarTable.Label"/>
                  <Description resid="Actions.Description"/>
                </Supertip>
                <Icon>
                  <bt:Image size="16" resid="StarTable.Icon16"/>
                  <bt:Image size="32" resid="StarTable.Icon32"/>
                  <bt:Image size="80" resid="StarTable.Icon80"/>
                </Icon>
                <Items>
                  <Item id="StarTable.AddRows">
                    <Label resid="AddRows.Label"/>
                    <Supertip>
                      <Title resid="AddRows.Label"/>
                      <Description resid="AddRows.Description"/>
                    </Supertip>
                    <Action xsi:type="ExecuteFunction">
                      <FunctionName>addRows</FunctionName>
                    </Action>
                  </Item>
                  <Item id="StarTable.AddColumn">
                    <Label resid="AddColumn.Label"/>
                    <Supertip>
                      <Title resid="AddColumn.Label"/>
                      <Description resid="AddColumn.Description"/>
                    </Supertip>
                    <Action xsi:type="ExecuteFunction">
                      <FunctionName>addColumn</FunctionName>
                    </Action>
                  </Item>
                  <Item id="StarTable.Sort">
                    <Label resid="Sort.Label"/>
                    <Supertip>
                      <Title resid="Sort.Label"/>
                      <Description resid="Sort.Description"/>
                    </Supertip>
                    <Action xsi:type="ExecuteFunction">
                      <FunctionName>sortTable</FunctionName>
                    </Action>
                  </Item>
                  <Item id="StarTable.Convert">
                    <Label resid="Convert.Label"/>
                    <Supertip>
                      <Title resid="Convert.Label"/>
                      <Description resid="Convert.Description"/>
                    </Supertip>
                    <Action xsi:type="ExecuteFunction">
                      <FunctionName>convertUnits</FunctionName>
                    </Action>
                  </Item>
                  <Item id="StarTable.MakeTable">
                    <Label resid="MakeTable.Label"/>
                    <Supertip>
                      <Title resid="MakeTable.Label"/>
                      <Description resid="MakeTable.Description"/>
                    </Supertip>
                    <Action xsi:type="ExecuteFunction">
                      <FunctionName>makeTable</FunctionName>
                    </Action>
                  </Item>
                  <Item id="StarTable.Actions">
                    <Label resid="Actions.Label"/>
                    <Supertip>
                      <Title resid="Actions.Label"/>
                      <Description resid="Actions.Description"/>
                    </Supertip>
                    <Action xsi:type="ExecuteFunction">
                      <FunctionName>showActions</FunctionName>
                    </Action>
                  </Item>
                </Items>
              </Control>
            </OfficeMenu>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="StarTable.Icon16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="StarTable.Icon32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="StarTable.Icon80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
        <bt:Image id="Check.Icon16" DefaultValue="https://localhost:3000/assets/check-16.png"/>
        <bt:Image id="Check.Icon32" DefaultValue="https://localhost:3000/assets/check-32.png"/>
        <bt:Image id="Check.Icon80" DefaultValue="https://localhost:3000/assets/check-80.png"/>
        <bt:Image id="Tables.Icon16" DefaultValue="https://localhost:3000/assets/tables-16.png"/>
        <bt:Image id="Tables.Icon32" DefaultValue="https://localhost:3000/assets/tables-32.png"/>
        <bt:Image id="Tables.Icon80" DefaultValue="https://localhost:3000/assets/tables-80.png"/>
        <bt:Image id="Insert.Icon16" DefaultValue="https://localhost:3000/assets/insert-16.png"/>
        <bt:Image id="Insert.Icon32" DefaultValue="https://localhost:3000/assets/insert-32.png"/>
        <bt:Image id="Insert.Icon80" DefaultValue="https://localhost:3000/assets/insert-80.png"/>
        <bt:Image id="Prettify.Icon16" DefaultValue="https://localhost:3000/assets/prettify-16.png"/>
        <bt:Image id="Prettify.Icon32" DefaultValue="https://localhost:3000/assets/prettify-32.png"/>
        <bt:Image id="Prettify.Icon80" DefaultValue="https://localhost:3000/assets/prettify-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Help.Url" DefaultValue="https://localhost:3000/assets/help.html"/>
        <bt:Url id="Taskpane.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="GetStarted.Title" DefaultValue="StarTable is ready"/>
        <bt:String id="StarTable.Label" DefaultValue="StarTable"/>
        <bt:String id="Check.Label" DefaultValue="Check"/>
        <bt:String id="Check.Title" DefaultValue="Check this sheet"/>
        <bt:String id="Tables.Label" DefaultValue="Tables"/>
        <bt:String id="Tables.Title" DefaultValue="Show the tables"/>
        <bt:String id="Insert.Label" DefaultValue="Insert table"/>
        <bt:String id="Insert.Title" DefaultValue="Insert a table"/>
        <bt:String id="Prettify.Label" DefaultValue="Prettify"/>
        <bt:String id="Prettify.Title" DefaultValue="Prettify this sheet"/>
        <bt:String id="AddRows.Label" DefaultValue="Add rows"/>
        <bt:String id="AddColumn.Label" DefaultValue="Add a column"/>
        <bt:String id="Sort.Label" DefaultValue="Sort"/>
        <bt:String id="Convert.Label" DefaultValue="Convert units"/>
        <bt:String id="MakeTable.Label" DefaultValue="Make this a StarTable"/>
        <bt:String id="Actions.Label" DefaultValue="More actions"/>
        <bt:String id="Pane.Label" DefaultValue="Show pane"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="GetStarted.Description" DefaultValue="On the Home tab, choose Check to look for problems in this sheet."/>
        <bt:String id="Check.Description" DefaultValue="List the problems in this sheet's StarTable data, and go to the cell of each."/>
        <bt:String id="Tables.Description" DefaultValue="Browse and search the workbook's tables, with their destinations, columns and units."/>
        <bt:String id="Insert.Description" DefaultValue="Put a table from a template at the cursor. Room is made for it, so nothing is overwritten."/>
        <bt:String id="Prettify.Description" DefaultValue="Colour the headers and fit the columns. No value changes, and Undo in the pane takes it back."/>
        <bt:String id="AddRows.Description" DefaultValue="Add rows to the table under the cursor."/>
        <bt:String id="AddColumn.Description" DefaultValue="Add a column to the table under the cursor."/>
        <bt:String id="Sort.Description" DefaultValue="Sort the table under the cursor. Its formulas go along."/>
        <bt:String id="Convert.Description" DefaultValue="Convert a column, a table or the workbook to other units."/>
        <bt:String id="MakeTable.Description" DefaultValue="Give the plain range under the cursor a name, destinations and units."/>
        <bt:String id="Actions.Description" DefaultValue="Show everything that can be done where the cursor is."/>
        <bt:String id="Pane.Description" DefaultValue="Show the StarTable pane as you left it."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
  <ExtendedOverrides Url="https://localhost:3000/assets/shortcuts.json"/>
</OfficeApp>
