<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis minScale="1e+08" maxScale="0" version="3.22.16-Białowieża" hasScaleBasedVisibilityFlag="0" styleCategories="AllStyleCategories">
  <flags>
    <Identifiable>1</Identifiable>
    <Removable>1</Removable>
    <Searchable>1</Searchable>
    <Private>0</Private>
  </flags>
  <temporal mode="0" fetchMode="0" enabled="0">
    <fixedRange>
      <start></start>
      <end></end>
    </fixedRange>
  </temporal>
  <customproperties>
    <Option type="Map">
      <Option value="Value" name="identify/format" type="QString"/>
    </Option>
  </customproperties>
  <pipe-data-defined-properties>
    <Option type="Map">
      <Option value="" name="name" type="QString"/>
      <Option name="properties"/>
      <Option value="collection" name="type" type="QString"/>
    </Option>
  </pipe-data-defined-properties>
  <pipe>
    <provider>
      <resampling zoomedInResamplingMethod="nearestNeighbour" maxOversampling="2" enabled="false" zoomedOutResamplingMethod="nearestNeighbour"/>
    </provider>
    <rasterrenderer opacity="0.7" band="1" type="singlebandpseudocolor" nodataColor="" classificationMin="-250" alphaBand="-1" classificationMax="250">
      <minMaxOrigin>
        <limits>None</limits>
        <extent>WholeRaster</extent>
        <statAccuracy>Estimated</statAccuracy>
        <cumulativeCutLower>0.02</cumulativeCutLower>
        <cumulativeCutUpper>0.98</cumulativeCutUpper>
        <stdDevFactor>2</stdDevFactor>
      </minMaxOrigin>
      <rastershader>
        <colorrampshader labelPrecision="6" colorRampType="INTERPOLATED" minimumValue="-250" maximumValue="250" clip="0" classificationMode="1">
          <colorramp name="[source]" type="gradient">
            <Option type="Map">
              <Option value="5,48,97,255" name="color1" type="QString"/>
              <Option value="103,0,31,255" name="color2" type="QString"/>
              <Option value="0" name="discrete" type="QString"/>
              <Option value="gradient" name="rampType" type="QString"/>
              <Option value="0.1;33,102,172,255:0.2;67,147,195,255:0.3;146,197,222,255:0.4;209,229,240,255:0.5;247,247,247,255:0.6;253,219,199,255:0.7;244,165,130,255:0.8;214,96,77,255:0.9;178,24,43,255" name="stops" type="QString"/>
            </Option>
            <prop k="color1" v="5,48,97,255"/>
            <prop k="color2" v="103,0,31,255"/>
            <prop k="discrete" v="0"/>
            <prop k="rampType" v="gradient"/>
            <prop k="stops" v="0.1;33,102,172,255:0.2;67,147,195,255:0.3;146,197,222,255:0.4;209,229,240,255:0.5;247,247,247,255:0.6;253,219,199,255:0.7;244,165,130,255:0.8;214,96,77,255:0.9;178,24,43,255"/>
          </colorramp>
          <item value="-250" color="#053061" alpha="255" label="-250 mV"/>
          <item value="-200" color="#2166ac" alpha="255" label="-200 mV"/>
          <item value="-150" color="#4393c3" alpha="255" label="-150 mV"/>
          <item value="-100" color="#92c5de" alpha="255" label="-100 mV"/>
          <item value="-50" color="#d1e5f0" alpha="255" label="-50 mV"/>
          <item value="0" color="#f7f7f7" alpha="255" label="0 mV"/>
          <item value="50" color="#fddbc7" alpha="255" label="50 mV"/>
          <item value="100" color="#f4a582" alpha="255" label="100 mV"/>
          <item value="150" color="#d6604d" alpha="255" label="150 mV"/>
          <item value="200" color="#b2182b" alpha="255" label="200 mV"/>
          <item value="250" color="#67001f" alpha="255" label="250 mV"/>
          <rampLegendSettings orientation="2" useContinuousLegend="1" suffix="" maximumLabel="250 mV" prefix="" direction="0" minimumLabel="-250 mV">
            <numericFormat id="basic">
              <Option type="Map">
                <Option value="" name="decimal_separator" type="QChar"/>
                <Option value="6" name="decimals" type="int"/>
                <Option value="0" name="rounding_type" type="int"/>
                <Option value="false" name="show_plus" type="bool"/>
                <Option value="true" name="show_thousand_separator" type="bool"/>
                <Option value="false" name="show_trailing_zeros" type="bool"/>
                <Option value="" name="thousand_separator" type="QChar"/>
              </Option>
            </numericFormat>
          </rampLegendSettings>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
    <brightnesscontrast brightness="0" contrast="0" gamma="1"/>
    <huesaturation colorizeRed="255" grayscaleMode="0" colorizeGreen="128" colorizeStrength="100" colorizeBlue="128" saturation="0" colorizeOn="0" invertColors="0"/>
    <rasterresampler maxOversampling="2"/>
    <resamplingStage>resamplingFilter</resamplingStage>
  </pipe>
  <blendMode>0</blendMode>
</qgis>
