<PAMDataset>
  <PAMRasterBand band="1">
    <Description>sp_mv</Description>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">0.77583062648773</MDI>
      <MDI key="STATISTICS_MEAN">-23.436655550245</MDI>
      <MDI key="STATISTICS_MINIMUM">-244.79905700684</MDI>
      <MDI key="STATISTICS_STDDEV">43.096927166862</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">88.76</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
